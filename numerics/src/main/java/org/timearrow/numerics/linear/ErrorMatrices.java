package org.timearrow.numerics.linear;

import java.util.Arrays;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;

/**
 * Checks an error matrix that a user typed.
 *
 * @since 0.2
 */
public final class ErrorMatrices {
    /** Accepts thirds typed to four decimals, and no more. */
    private static final double SLACK = 2e-4;

    private ErrorMatrices() {}

    /**
     * The rows, scaled to sum to exactly 1.
     *
     * @throws InputException about the parameter, if a row does not sum to 1 up to rounding
     */
    public static double[][] checked(Matrix errors, Parameter<?> parameter) {
        double[][] rows = errors.toArray();
        for (int i = 0; i < rows.length; i++) {
            double sum = Arrays.stream(rows[i]).sum();
            if (!sumsToOne(rows[i])) {
                String problem = "row " + (i + 1) + " of the error matrix sums to "
                        + Value.of(Math.rint(sum * 1e9) / 1e9) + ", not 1";
                boolean transposed =
                        Arrays.stream(Matrices.transpose(errors.toArray())).allMatch(ErrorMatrices::sumsToOne);
                throw (transposed
                                ? new InputException(
                                        problem + ", but its columns do sum to 1",
                                        "transpose it: a row is a true state and a column an observed symbol")
                                : new InputException(
                                        problem, "make each row the probabilities of all symbols in one true state"))
                        .about(parameter);
            }
            rows[i] = Arrays.stream(rows[i]).map(entry -> entry / sum).toArray();
        }
        return rows;
    }

    private static boolean sumsToOne(double[] probabilities) {
        return Math.abs(Arrays.stream(probabilities).sum() - 1) <= SLACK;
    }
}
