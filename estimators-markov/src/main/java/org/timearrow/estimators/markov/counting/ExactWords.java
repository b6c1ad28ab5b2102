package org.timearrow.estimators.markov.counting;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.linear.SampledChain;

/**
 * The exact divergence of the words of a hidden Markov law. With D(y) = diag P(y | state) and the step T, a word has the
 * weight π D(y₀) T D(y₁) T … D(yₖ) 1. Among distinct states an inner letter may repeat any number of times, which turns
 * its D into D (1 − T D)⁻¹, and the weights add up to the changes per sample.
 */
final class ExactWords {
    /** Multiplications that take about ten seconds. */
    private static final double MOST_WORK = 2e10;

    /** The reverse of a word this rare may have underflowed. */
    private static final double NEGLIGIBLE = 1e-100;

    private final SampledChain chain;
    private final double[][] emission;
    private final int order;
    private final boolean distinct;

    /** For each symbol (1 − T D)⁻¹, if it is needed. */
    private final List<double[][]> repeats;

    private ExactWords(HiddenMarkovLaw law, int order, boolean distinct) {
        chain = SampledChain.of(law);
        emission = Matrices.transpose(law.errorMatrix().toArray());
        this.order = order;
        this.distinct = distinct;
        repeats = distinct && order > 1
                ? Arrays.stream(emission).map(this::repeated).toList()
                : List.of();
    }

    static Estimate estimate(HiddenMarkovLaw law, int order, boolean distinct) {
        double states = law.chain().states();
        double symbols = law.errorMatrix().columns();
        double work = Math.pow(symbols, order) * (4 * states * states + symbols * (2 * states + 50));
        if (work + (distinct && order > 1 ? symbols * Math.pow(states, 3) : 0) > MOST_WORK) {
            return Estimate.notApplicable(
                    "At order " + order + " there are too many words to sum exactly; lower the order.");
        }
        try {
            return new ExactWords(law, order, distinct).rate(law.layout());
        } catch (SingularMatrixException e) {
            return Estimate.notApplicable("The observed symbol never changes.");
        }
    }

    private Estimate rate(Layout layout) {
        double[] ones = new double[chain.occupancy().length];
        Arrays.fill(ones, 1);
        double blur = layout.kind().hasFrames() ? layout.exposure() : 0;
        double value = sum(chain.occupancy(), ones, 0, -1) / (order * chain.meanInterval() + blur);
        return Double.isFinite(value)
                ? Estimate.of(value).detail("order", order).build()
                : Estimate.notApplicable("The value is infinite: some words can never occur in reverse.");
    }

    private double[][] repeated(double[] likelihood) {
        double[][] stay = Arrays.stream(chain.transition())
                .map(row -> times(row, likelihood))
                .toArray(double[][]::new);
        return Matrices.inverse(Matrices.add(Matrices.identity(stay.length), -1, stay));
    }

    /** Sums over all ways to go on: the row grows the word at its end, and the column grows its reverse at the start. */
    private double sum(double[] row, double[] column, int position, int previous) {
        double[] reversed = position == order ? times(chain.occupancy(), column) : column;
        double total = 0;
        for (int symbol = 0; symbol < emission.length; symbol++) {
            if (distinct && symbol == previous) {
                continue;
            }
            total += position == order
                    ? term(Matrices.dot(row, emission[symbol]), Matrices.dot(reversed, emission[symbol]))
                    : extend(row, column, position, symbol);
        }
        return total;
    }

    private double extend(double[] row, double[] column, int position, int symbol) {
        double[] forward = times(row, emission[symbol]);
        double[] backward = column;
        if (distinct && position > 0) {
            forward = Matrices.multiply(forward, repeats.get(symbol));
            backward = Matrices.multiply(repeats.get(symbol), backward);
        }
        return sum(
                Matrices.multiply(forward, chain.transition()),
                Matrices.multiply(chain.transition(), times(backward, emission[symbol])),
                position + 1,
                symbol);
    }

    /** Half of what a word and its reverse add together, which is never negative and so does not cancel. */
    private static double term(double forward, double backward) {
        if (Math.max(forward, backward) < NEGLIGIBLE) {
            return 0;
        }
        return (forward - backward) * Math.log(forward / backward) / 2;
    }

    private static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        Arrays.setAll(product, i -> a[i] * b[i]);
        return product;
    }
}
