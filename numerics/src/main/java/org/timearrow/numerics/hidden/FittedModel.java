package org.timearrow.numerics.hidden;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/**
 * A hidden Markov model as an estimate's details describe it, in the units of the recording. Nobody changes its arrays.
 *
 * @param levels the mean signal of each state, or its mean symbol
 * @param widths the noise of each state; empty unless the signal is continuous
 * @param errors the probability of each symbol in each state; empty if the signal is continuous
 * @param values what each symbol stands for: its number, or its value in a signal that takes only a few
 * @param brightness the photon rate of each state; empty if arrival times say nothing
 */
public record FittedModel(
        Layout layout,
        double[][] rates,
        double[] levels,
        double[] widths,
        double[][] errors,
        double[] values,
        double[] brightness) {
    private static final int MOST_STATES = 32;

    /** The model in the details, unless a part of it is missing or impossible. */
    public static Optional<FittedModel> of(Value.Mapping details, Layout layout) {
        Map<String, Value> named = details.entries();
        double[][] rates = rows(named.get("rates"));
        int states = rates.length;
        if (states < 2 || states > MOST_STATES || !isChain(rates)) {
            return Optional.empty();
        }
        double[] levels = numbers(named.get("levels"));
        double[] widths = numbers(named.get("widths"));
        double[] none = {};
        if (!layout.kind().hasSymbols() && levels.length == states && widths.length == states) {
            return isPositive(widths)
                    ? Optional.of(new FittedModel(
                            layout, Generators.fromRates(rates), levels, widths, new double[0][], none, none))
                    : Optional.empty();
        }
        double[] values = layout.kind().hasSymbols()
                ? IntStream.range(0, layout.symbols().size()).asDoubleStream().toArray()
                : numbers(named.get("values"));
        double[][] errors = rows(named.get("error_matrix"));
        if (errors.length != states
                || !Arrays.stream(errors).allMatch(row -> row.length == values.length && isDistribution(row))) {
            return Optional.empty();
        }
        double[] brightness = numbers(named.get("brightness"));
        return Optional.of(new FittedModel(
                layout,
                Generators.fromRates(rates),
                Matrices.multiply(errors, values),
                none,
                errors,
                values,
                brightness.length == states && isPositive(brightness) ? brightness : none));
    }

    private static boolean isChain(double[][] rates) {
        for (int from = 0; from < rates.length; from++) {
            if (rates[from].length != rates.length) {
                return false;
            }
            for (int to = 0; to < rates.length; to++) {
                if (from != to && rates[from][to] != 0 && !isPositive(rates[from][to])) {
                    return false;
                }
            }
        }
        return Generators.isIrreducible(rates);
    }

    private static boolean isPositive(double... numbers) {
        return Arrays.stream(numbers).allMatch(number -> number > 1e-30 && number < 1e30);
    }

    private static boolean isDistribution(double[] row) {
        return Arrays.stream(row).allMatch(share -> share >= 0) && Math.abs(Matrices.sum(row) - 1) < 1e-3;
    }

    private static double[][] rows(@Nullable Value value) {
        return value instanceof Value.Sequence list
                ? list.items().stream().map(FittedModel::numbers).toArray(double[][]::new)
                : new double[0][];
    }

    private static double[] numbers(@Nullable Value value) {
        double[] numbers = value instanceof Value.Sequence list
                ? list.items().stream()
                        .mapToDouble(item -> item instanceof Value.Numeric number ? number.value() : Double.NaN)
                        .toArray()
                : new double[0];
        return Arrays.stream(numbers).allMatch(number -> Math.abs(number) < 1e100) ? numbers : new double[0];
    }

    public int states() {
        return rates.length;
    }

    /** Whether states emit a continuous signal rather than symbols. */
    public boolean isContinuous() {
        return widths.length > 0;
    }

    public double[] occupancy() {
        return Generators.stationary(rates);
    }

    /** The model with the same occupancies and traffic on every edge, but no net flux. */
    FittedModel balanced() {
        double[] occupancy = occupancy();
        double[][] even = new double[states()][states()];
        for (int from = 0; from < states(); from++) {
            for (int to = 0; to < states(); to++) {
                even[from][to] = (rates[from][to] + occupancy[to] * rates[to][from] / occupancy[from]) / 2;
            }
        }
        return new FittedModel(layout, Generators.fromRates(even), levels, widths, errors, values, brightness);
    }

    /** The probabilities of going from one state to another within a frame. */
    double[][] frameTransitions() {
        if (!layout.discreteTime()) {
            return Generators.propagator(rates, layout.interval());
        }
        double[][] step = Matrices.add(Matrices.identity(states()), tick(), rates);
        double[][] frame = Matrices.identity(states());
        for (long steps = Math.round(layout.interval() / tick()); steps > 0; steps /= 2) {
            frame = steps % 2 == 0 ? frame : Matrices.multiply(frame, step);
            step = Matrices.multiply(step, step);
        }
        return frame;
    }

    /** The time from one step of a discrete chain to the next. */
    double tick() {
        return layout.interval() / (double) Math.max(1, Math.round(layout.interval()));
    }

    /**
     * The density of a frame's signal given the states at its two ends. A jump within the exposure gives a value that is
     * uniform between the two levels, and one outside it either level.
     */
    double density(int from, int to, double value) {
        double sharp = (peak(from, value) + peak(to, value)) / 2;
        double width = (widths[from] + widths[to]) / 2;
        double jump = levels[to] - levels[from];
        if (Math.abs(jump) < 0.01 * width) {
            return sharp;
        }
        double scale = Math.sqrt(2) * width;
        double blurred =
                Math.max(0, (erf((value - levels[from]) / scale) - erf((value - levels[to]) / scale)) / (2 * jump));
        return sharp + layout.exposure() / layout.interval() * (blurred - sharp);
    }

    private static double erf(double x) {
        return Math.abs(x) > 6 ? Math.signum(x) : Erf.erf(x);
    }

    /** The density of the signal within one state. */
    double peak(int state, double value) {
        double z = (value - levels[state]) / widths[state];
        return StrictMath.exp(-z * z / 2) / (widths[state] * Math.sqrt(2 * Math.PI));
    }

    /** The density of a continuous signal at these values: a row for the frames within each state, then one for all. */
    public double[][] densities(double[] places) {
        double[] occupancy = occupancy();
        double[][] transitions = frameTransitions();
        double[][] rows = new double[states() + 1][places.length];
        double exposed = layout.exposure() / layout.interval();
        for (int place = 0; place < places.length; place++) {
            for (int from = 0; from < states(); from++) {
                rows[from][place] =
                        occupancy[from] * (1 - exposed * (1 - transitions[from][from])) * peak(from, places[place]);
                for (int to = 0; to < states(); to++) {
                    rows[states()][place] += occupancy[from] * transitions[from][to] * density(from, to, places[place]);
                }
            }
        }
        return rows;
    }
}
