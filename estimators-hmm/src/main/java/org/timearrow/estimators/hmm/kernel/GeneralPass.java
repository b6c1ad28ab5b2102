package org.timearrow.estimators.hmm.kernel;

import java.util.Arrays;

/** The recursions for any number of states. */
record GeneralPass(int stride) implements Pass {
    @Override
    public int forward(char[] tokens, double[] table, double[] vector, double[] trail) {
        int n = stride;
        int boosts = 0;
        for (int t = 0; t < tokens.length; t++) {
            int at = t * (n + 1);
            int matrix = tokens[t] * n * n;
            System.arraycopy(vector, 0, trail, at, n);
            double total = 0;
            for (int j = 0; j < n; j++) {
                double sum = 0;
                for (int i = 0; i < n; i++) {
                    sum += trail[at + i] * table[matrix + i * n + j];
                }
                vector[j] = sum;
                total += sum;
            }
            trail[at + n] = total < TINY ? BOOST : 1;
            if (total < TINY) {
                boosts++;
                Arrays.setAll(vector, j -> vector[j] * BOOST);
            }
        }
        return boosts;
    }

    @Override
    public void backward(char[] tokens, double[] table, double[] vector, double[] trail, double[] gradient) {
        int n = stride;
        double[] after = new double[n];
        for (int t = tokens.length - 1; t >= 0; t--) {
            int at = t * (n + 1);
            for (int j = 0; j < n; j++) {
                after[j] = vector[j] * trail[at + n];
            }
            for (int i = 0; i < n; i++) {
                int row = (tokens[t] * n + i) * n;
                double before = trail[at + i];
                double sum = 0;
                for (int j = 0; j < n; j++) {
                    gradient[row + j] += before * after[j];
                    sum += table[row + j] * after[j];
                }
                vector[i] = sum;
            }
        }
    }
}
