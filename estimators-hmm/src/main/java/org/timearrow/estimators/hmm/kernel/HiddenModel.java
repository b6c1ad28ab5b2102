package org.timearrow.estimators.hmm.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.timearrow.numerics.linear.Generators;

/**
 * The parameters of a hidden Markov model, as one unconstrained vector that nobody changes. First comes a square block
 * of log rates (its diagonal is idle) or, for a discrete chain, of log weights of each next state. Then comes a row of
 * emission parameters for each state, whose meaning the emission model gives.
 */
public record HiddenModel(int states, boolean discrete, double[] parameters) {
    /** The most states of any model. A step of the pass costs their square. */
    public static final int MOST_STATES = 32;

    /** From rates in the emission model's time unit, or from transition probabilities if the chain is discrete. */
    public static HiddenModel of(double[][] rates, boolean discrete, double[][] emissions) {
        int states = rates.length;
        int width = emissions[0].length;
        double[] parameters = new double[states * (states + width)];
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < states; j++) {
                parameters[i * states + j] = i == j && !discrete ? 0 : Math.log(rates[i][j]);
            }
            System.arraycopy(emissions[i], 0, parameters, states * states + i * width, width);
        }
        return new HiddenModel(states, discrete, parameters);
    }

    /** Probabilities in proportion to the exponentials of {@code count} consecutive values. */
    public static double[] softmax(double[] values, int from, int count) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            largest = Math.max(largest, values[from + k]);
        }
        double[] result = new double[count];
        double sum = 0;
        for (int k = 0; k < count; k++) {
            result[k] = Math.exp(values[from + k] - largest);
            sum += result[k];
        }
        for (int k = 0; k < count; k++) {
            result[k] /= sum;
        }
        return result;
    }

    public HiddenModel with(double[] other) {
        return new HiddenModel(states, discrete, other);
    }

    /** The generator or, for a discrete chain, the transition matrix. */
    public double[][] rates() {
        double[][] rates = new double[states][];
        for (int i = 0; i < states; i++) {
            int row = i * states;
            rates[i] = discrete ? softmax(parameters, row, states) : new double[states];
            if (!discrete) {
                Arrays.setAll(rates[i], j -> Math.exp(parameters[row + j]));
                rates[i][i] = -Generators.escapeRate(rates, i);
            }
        }
        return rates;
    }

    public double[] occupancy() {
        return Generators.stationary(rates());
    }

    /** Where the emission parameters of a state begin. */
    public int emissionAt(int state) {
        return states * states + state * (parameters.length / states - states);
    }

    public double[] emission(int state) {
        return Arrays.copyOfRange(parameters, emissionAt(state), emissionAt(state + 1));
    }

    public double[][] emissions() {
        return IntStream.range(0, states).mapToObj(this::emission).toArray(double[][]::new);
    }

    /** The model whose state i is this one's state {@code order[i]}. */
    public HiddenModel reordered(int[] order) {
        double[][] rates = rates();
        double[][] moved = new double[states][];
        double[][] emissions = new double[states][];
        for (int i = 0; i < states; i++) {
            double[] row = rates[order[i]];
            moved[i] = Arrays.stream(order).mapToDouble(j -> row[j]).toArray();
            emissions[i] = emission(order[i]);
        }
        return of(moved, discrete, emissions);
    }
}
