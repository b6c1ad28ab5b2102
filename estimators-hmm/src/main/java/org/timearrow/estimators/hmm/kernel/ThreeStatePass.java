package org.timearrow.estimators.hmm.kernel;

/** The recursions for up to three states, unrolled so that the vector stays in registers. */
final class ThreeStatePass implements Pass {
    @Override
    public int stride() {
        return 3;
    }

    @Override
    public int forward(char[] tokens, double[] table, double[] vector, double[] trail) {
        double a0 = vector[0];
        double a1 = vector[1];
        double a2 = vector[2];
        int boosts = 0;
        for (int t = 0; t < tokens.length; t++) {
            int at = 4 * t;
            int m = 9 * tokens[t];
            trail[at] = a0;
            trail[at + 1] = a1;
            trail[at + 2] = a2;
            trail[at + 3] = 1;
            double next0 = a0 * table[m] + a1 * table[m + 3] + a2 * table[m + 6];
            double next1 = a0 * table[m + 1] + a1 * table[m + 4] + a2 * table[m + 7];
            a2 = a0 * table[m + 2] + a1 * table[m + 5] + a2 * table[m + 8];
            a0 = next0;
            a1 = next1;
            if (a0 + a1 + a2 < TINY) {
                a0 *= BOOST;
                a1 *= BOOST;
                a2 *= BOOST;
                trail[at + 3] = BOOST;
                boosts++;
            }
        }
        vector[0] = a0;
        vector[1] = a1;
        vector[2] = a2;
        return boosts;
    }

    @Override
    public void backward(char[] tokens, double[] table, double[] vector, double[] trail, double[] gradient) {
        double b0 = vector[0];
        double b1 = vector[1];
        double b2 = vector[2];
        for (int t = tokens.length - 1; t >= 0; t--) {
            int at = 4 * t;
            int m = 9 * tokens[t];
            if (trail[at + 3] > 1) {
                b0 *= BOOST;
                b1 *= BOOST;
                b2 *= BOOST;
            }
            addRow(gradient, m, trail[at], b0, b1, b2);
            addRow(gradient, m + 3, trail[at + 1], b0, b1, b2);
            addRow(gradient, m + 6, trail[at + 2], b0, b1, b2);
            double next0 = table[m] * b0 + table[m + 1] * b1 + table[m + 2] * b2;
            double next1 = table[m + 3] * b0 + table[m + 4] * b1 + table[m + 5] * b2;
            b2 = table[m + 6] * b0 + table[m + 7] * b1 + table[m + 8] * b2;
            b0 = next0;
            b1 = next1;
        }
        vector[0] = b0;
        vector[1] = b1;
        vector[2] = b2;
    }

    private static void addRow(double[] gradient, int row, double before, double b0, double b1, double b2) {
        gradient[row] += before * b0;
        gradient[row + 1] += before * b1;
        gradient[row + 2] += before * b2;
    }
}
