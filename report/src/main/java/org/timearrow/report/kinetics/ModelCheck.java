package org.timearrow.report.kinetics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.hidden.FittedModel;
import org.timearrow.numerics.hidden.Replica;
import org.timearrow.report.data.Excerpt;
import org.timearrow.report.data.StatePaths;
import org.timearrow.report.markup.Typography;

/**
 * The measured stays beside those of the fitted model. The model's are simulated in traces of the same lengths and decoded
 * alike, so both miss the same brief stays and both lose the long ones that a trace cuts short.
 */
public final class ModelCheck {
    private static final int ENOUGH_JUMPS = 30_000;
    private static final int MOST_SAMPLES = 1_000_000;
    private static final int MOST_HIDDEN_JUMPS = 5_000_000;

    /** The Kolmogorov–Smirnov distance at p = 0.001, times the root of the effective number. */
    private static final double SIGNIFICANT = 1.95;

    /** With enough data every model fails, so only distances above this count. */
    private static final double LEAST_DISTANCE = 0.05;

    private final Layout layout;
    private final StatePaths paths;
    private final Visits measured;
    private final Visits modelled;

    public ModelCheck(Excerpt excerpt, StatePaths paths) {
        this.paths = paths;
        layout = excerpt.layout();
        measured = new Visits(layout, paths);
        modelled = new Visits(layout, paths);
        if (!paths.names().isEmpty()) {
            excerpt.chunks().forEach(measured::add);
        }
        paths.model().filter(any -> !measured.jumps().isEmpty()).ifPresent(model -> simulate(model, excerpt));
    }

    private void simulate(FittedModel model, Excerpt excerpt) {
        Replica replica = new Replica(model, 1, MOST_HIDDEN_JUMPS);
        long rounds = Math.min(
                MOST_SAMPLES / excerpt.samples(),
                1 + ENOUGH_JUMPS / measured.jumps().size());
        for (long round = 0; round < rounds; round++) {
            excerpt.chunks().forEach(chunk -> replica.like(chunk).ifPresent(modelled::add));
        }
    }

    Layout layout() {
        return layout;
    }

    StatePaths paths() {
        return paths;
    }

    Visits measured() {
        return measured;
    }

    Visits modelled() {
        return modelled;
    }

    /** A sentence, if the dwell times of some state are not the model's. */
    public Optional<String> dwellMisfit() {
        return misfit(
                "dwell times",
                state -> {
                    double[] own = measured.durations(state);
                    double[] other = modelled.durations(state);
                    return counted(distance(own, other), own.length, other.length);
                },
                "A hidden state, molecules with different rates, a filter or a dead time can do that.");
    }

    /** A sentence, if the signal within some state is not the model's. */
    public Optional<String> signalMisfit() {
        return misfit(
                "signal",
                state -> {
                    double[] own = measured.signal(state).clone();
                    double[] other = modelled.signal(state).clone();
                    Arrays.parallelPrefix(own, Double::sum);
                    Arrays.parallelPrefix(other, Double::sum);
                    int last = own.length - 1;
                    double distance = IntStream.range(0, last)
                            .mapToDouble(bin -> Math.abs(own[bin] / own[last] - other[bin] / other[last]))
                            .max()
                            .orElse(0);
                    return counted(distance, own[last], other[last]);
                },
                "A further level, levels that differ between molecules, drift or a filter can do that.");
    }

    private Optional<String> misfit(String what, IntToDoubleFunction distanceOf, String causes) {
        List<String> names = paths.names();
        double[] distances =
                IntStream.range(0, names.size()).mapToDouble(distanceOf).toArray();
        List<String> poor = IntStream.range(0, names.size())
                .filter(state -> distances[state] > 0)
                .mapToObj(names::get)
                .toList();
        return poor.isEmpty()
                ? Optional.empty()
                : Optional.of("The model of " + paths.label() + " fits the " + what + " of state"
                        + (poor.size() > 1 ? "s " : " ") + Typography.shortened(String.join(", ", poor), 200)
                        + " badly: the cumulative distributions differ by up to "
                        + Typography.percent(Arrays.stream(distances).max().orElseThrow())
                        + ". " + causes + " Doubt its rates and affinities; the verdict does not rest on them.");
    }

    /** The distance if it is both large and beyond chance, else 0. */
    private static double counted(double distance, double one, double other) {
        return distance > Math.max(LEAST_DISTANCE, SIGNIFICANT * Math.sqrt(1 / one + 1 / other)) ? distance : 0;
    }

    private static double distance(double[] one, double[] other) {
        double distance = 0;
        for (int i = 0, j = 0; i < one.length && j < other.length; ) {
            double next = Math.min(one[i], other[j]);
            while (i < one.length && one[i] <= next) {
                i++;
            }
            while (j < other.length && other[j] <= next) {
                j++;
            }
            distance = Math.max(distance, Math.abs((double) i / one.length - (double) j / other.length));
        }
        return distance;
    }
}
