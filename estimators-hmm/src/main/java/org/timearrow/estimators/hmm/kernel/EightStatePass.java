package org.timearrow.estimators.hmm.kernel;

/** The recursions for up to eight states, with each row unrolled. */
record EightStatePass(int states) implements Pass {
    @Override
    public int stride() {
        return 8;
    }

    @Override
    public int forward(char[] tokens, double[] table, double[] vector, double[] trail) {
        double a0 = vector[0];
        double a1 = vector[1];
        double a2 = vector[2];
        double a3 = vector[3];
        double a4 = vector[4];
        double a5 = vector[5];
        double a6 = vector[6];
        double a7 = vector[7];
        int boosts = 0;
        for (int t = 0; t < tokens.length; t++) {
            int at = 9 * t;
            int m = 64 * tokens[t];
            trail[at] = a0;
            trail[at + 1] = a1;
            trail[at + 2] = a2;
            trail[at + 3] = a3;
            trail[at + 4] = a4;
            trail[at + 5] = a5;
            trail[at + 6] = a6;
            trail[at + 7] = a7;
            trail[at + 8] = 1;
            a0 = a1 = a2 = a3 = a4 = a5 = a6 = a7 = 0;
            for (int i = 0; i < states; i++) {
                double before = trail[at + i];
                int row = m + 8 * i;
                a0 += before * table[row];
                a1 += before * table[row + 1];
                a2 += before * table[row + 2];
                a3 += before * table[row + 3];
                a4 += before * table[row + 4];
                a5 += before * table[row + 5];
                a6 += before * table[row + 6];
                a7 += before * table[row + 7];
            }
            if (a0 + a1 + a2 + a3 + a4 + a5 + a6 + a7 < TINY) {
                a0 *= BOOST;
                a1 *= BOOST;
                a2 *= BOOST;
                a3 *= BOOST;
                a4 *= BOOST;
                a5 *= BOOST;
                a6 *= BOOST;
                a7 *= BOOST;
                trail[at + 8] = BOOST;
                boosts++;
            }
        }
        vector[0] = a0;
        vector[1] = a1;
        vector[2] = a2;
        vector[3] = a3;
        vector[4] = a4;
        vector[5] = a5;
        vector[6] = a6;
        vector[7] = a7;
        return boosts;
    }

    @Override
    public void backward(char[] tokens, double[] table, double[] vector, double[] trail, double[] gradient) {
        for (int t = tokens.length - 1; t >= 0; t--) {
            int at = 9 * t;
            int m = 64 * tokens[t];
            double factor = trail[at + 8];
            double b0 = vector[0] * factor;
            double b1 = vector[1] * factor;
            double b2 = vector[2] * factor;
            double b3 = vector[3] * factor;
            double b4 = vector[4] * factor;
            double b5 = vector[5] * factor;
            double b6 = vector[6] * factor;
            double b7 = vector[7] * factor;
            for (int i = 0; i < states; i++) {
                double before = trail[at + i];
                int row = m + 8 * i;
                vector[i] = ((table[row] * b0 + table[row + 1] * b1) + (table[row + 2] * b2 + table[row + 3] * b3))
                        + ((table[row + 4] * b4 + table[row + 5] * b5) + (table[row + 6] * b6 + table[row + 7] * b7));
                gradient[row] += before * b0;
                gradient[row + 1] += before * b1;
                gradient[row + 2] += before * b2;
                gradient[row + 3] += before * b3;
                gradient[row + 4] += before * b4;
                gradient[row + 5] += before * b5;
                gradient[row + 6] += before * b6;
                gradient[row + 7] += before * b7;
            }
        }
    }
}
