package org.timearrow.estimators.hmm.kernel;

/** The recursions for four states, which every search that settles on three must also try. */
final class FourStatePass implements Pass {
    @Override
    public int stride() {
        return 4;
    }

    @Override
    public int forward(char[] tokens, double[] table, double[] vector, double[] trail) {
        double a0 = vector[0];
        double a1 = vector[1];
        double a2 = vector[2];
        double a3 = vector[3];
        int boosts = 0;
        for (int t = 0; t < tokens.length; t++) {
            int at = 5 * t;
            int m = 16 * tokens[t];
            trail[at] = a0;
            trail[at + 1] = a1;
            trail[at + 2] = a2;
            trail[at + 3] = a3;
            trail[at + 4] = 1;
            double next0 = (a0 * table[m] + a1 * table[m + 4]) + (a2 * table[m + 8] + a3 * table[m + 12]);
            double next1 = (a0 * table[m + 1] + a1 * table[m + 5]) + (a2 * table[m + 9] + a3 * table[m + 13]);
            double next2 = (a0 * table[m + 2] + a1 * table[m + 6]) + (a2 * table[m + 10] + a3 * table[m + 14]);
            a3 = (a0 * table[m + 3] + a1 * table[m + 7]) + (a2 * table[m + 11] + a3 * table[m + 15]);
            a0 = next0;
            a1 = next1;
            a2 = next2;
            if (a0 + a1 + a2 + a3 < TINY) {
                a0 *= BOOST;
                a1 *= BOOST;
                a2 *= BOOST;
                a3 *= BOOST;
                trail[at + 4] = BOOST;
                boosts++;
            }
        }
        vector[0] = a0;
        vector[1] = a1;
        vector[2] = a2;
        vector[3] = a3;
        return boosts;
    }

    @Override
    public void backward(char[] tokens, double[] table, double[] vector, double[] trail, double[] gradient) {
        double b0 = vector[0];
        double b1 = vector[1];
        double b2 = vector[2];
        double b3 = vector[3];
        for (int t = tokens.length - 1; t >= 0; t--) {
            int at = 5 * t;
            int m = 16 * tokens[t];
            if (trail[at + 4] > 1) {
                b0 *= BOOST;
                b1 *= BOOST;
                b2 *= BOOST;
                b3 *= BOOST;
            }
            addRow(gradient, m, trail[at], b0, b1, b2, b3);
            addRow(gradient, m + 4, trail[at + 1], b0, b1, b2, b3);
            addRow(gradient, m + 8, trail[at + 2], b0, b1, b2, b3);
            addRow(gradient, m + 12, trail[at + 3], b0, b1, b2, b3);
            double next0 = (table[m] * b0 + table[m + 1] * b1) + (table[m + 2] * b2 + table[m + 3] * b3);
            double next1 = (table[m + 4] * b0 + table[m + 5] * b1) + (table[m + 6] * b2 + table[m + 7] * b3);
            double next2 = (table[m + 8] * b0 + table[m + 9] * b1) + (table[m + 10] * b2 + table[m + 11] * b3);
            b3 = (table[m + 12] * b0 + table[m + 13] * b1) + (table[m + 14] * b2 + table[m + 15] * b3);
            b0 = next0;
            b1 = next1;
            b2 = next2;
        }
        vector[0] = b0;
        vector[1] = b1;
        vector[2] = b2;
        vector[3] = b3;
    }

    private static void addRow(double[] gradient, int row, double before, double b0, double b1, double b2, double b3) {
        gradient[row] += before * b0;
        gradient[row + 1] += before * b1;
        gradient[row + 2] += before * b2;
        gradient[row + 3] += before * b3;
    }
}
