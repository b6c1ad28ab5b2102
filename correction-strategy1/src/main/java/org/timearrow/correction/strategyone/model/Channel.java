package org.timearrow.correction.strategyone.model;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.timearrow.numerics.linear.Matrices;

/**
 * An error matrix R that can be undone.
 *
 * @param errors P(symbol | state), row = state
 * @param inverse the pseudo-inverse of R, row = symbol
 * @param condition the ratio of the largest to the smallest singular value of R
 */
public record Channel(double[][] errors, double[][] inverse, double condition) {
    /** Pairs are deconvolved on both sides, so this condition already costs 10 of the 16 digits. */
    private static final double SINGULAR = 1e5;

    /**
     * Inverts an error matrix.
     *
     * @throws Refusal if the states cannot be told apart
     */
    public static Channel of(double[][] errors) {
        if (errors[0].length < errors.length) {
            throw new Refusal("There are fewer symbols (" + errors[0].length + ") than states (" + errors.length
                    + "), so the error matrix cannot be inverted. Use hmm or hmm-bound.");
        }
        double condition = SingularValues.condition(errors);
        if (!(condition < SINGULAR)) {
            throw new Refusal("The error matrix is singular: different mixtures of states give the same symbols,"
                    + " so the errors cannot be undone.");
        }
        double[][] inverse = errors.length == errors[0].length
                ? Matrices.inverse(errors)
                : new SingularValueDecomposition(new Array2DRowRealMatrix(errors))
                        .getSolver()
                        .getInverse()
                        .getData();
        return new Channel(errors, inverse, condition);
    }

    public int states() {
        return errors.length;
    }

    public int symbols() {
        return inverse.length;
    }

    /** Pairs of symbols from pairs of states: Rᵀ ρ R. */
    double[][] blur(double[][] statePairs) {
        return bothSides(statePairs, errors);
    }

    /** Pairs of states from pairs of symbols. Sampling noise can make some of them negative. */
    double[][] sharpen(double[][] symbolPairs) {
        return bothSides(symbolPairs, inverse);
    }

    private static double[][] bothSides(double[][] pairs, double[][] map) {
        return Matrices.multiply(Matrices.transpose(map), Matrices.multiply(pairs, map));
    }

    /** The chance that two readings of one state differ, averaged over the states. */
    public double flicker() {
        double same = Arrays.stream(errors)
                .mapToDouble(row -> Matrices.dot(row, row))
                .average()
                .orElseThrow();
        return Math.max(0, 1 - same);
    }

    /** The channel in which the odds of all but each state's most likely symbol are multiplied by the factor. */
    public Channel withErrorsTimes(double factor) {
        double[][] changed = Matrices.scale(errors, factor);
        for (int state = 0; state < states(); state++) {
            double[] row = errors[state];
            int usual = 0;
            for (int symbol = 1; symbol < row.length; symbol++) {
                usual = row[symbol] > row[usual] ? symbol : usual;
            }
            changed[state][usual] = row[usual];
            double sum = Arrays.stream(changed[state]).sum();
            changed[state] = Arrays.stream(changed[state]).map(p -> p / sum).toArray();
        }
        return of(changed);
    }
}
