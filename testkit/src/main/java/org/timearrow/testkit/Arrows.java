package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;

/** Features that change sign with the direction of time, summed for each molecule. */
final class Arrows {
    private final Map<String, Map<Integer, Double>> features = new TreeMap<>();

    /** The trace backwards, in the same place. Photons keep their first and last arrival time. */
    static Trace reversed(Trace trace, Layout layout) {
        Chunk forwards = trace.load(layout, Integer.MAX_VALUE);
        int last = forwards.capacity() - 1;
        Chunk backwards = Chunk.of(layout, last + 1);
        IntStream.rangeClosed(0, last).forEach(t -> forwards.copyTo(t, backwards, last - t, 1));
        if (layout.kind() == Kind.PHOTONS) {
            double[] times = forwards.times();
            Arrays.setAll(backwards.times(), t -> times[0] + (times[last] - times[last - t]));
        }
        return Trace.of(trace.name(), backwards).withOrigin(trace.origin());
    }

    /** Adds the shape of one piece of a molecule. */
    void add(int molecule, Samples piece) {
        Layout layout = piece.layout();
        Chunk chunk = piece.chunk();
        for (int channel = 0; channel < layout.channels().size(); channel++) {
            add(molecule, layout.channels().get(channel), chunk.values(channel));
        }
        add(
                molecule,
                "the symbol",
                Arrays.stream(chunk.symbols()).asDoubleStream().toArray());
        double[] times = chunk.times();
        add(molecule, "the waiting time", layout.kind() == Kind.PHOTONS ? steps(times) : times);
    }

    /** Adds where a piece lies in its molecule, by the samples before and after it. It sums to 0 if every step is kept. */
    void addPlace(int molecule, long samples, long before, long after) {
        add(molecule, "the place of what is kept", (samples - 1.0) * (double) (before - after));
    }

    private void add(int molecule, String what, double[] values) {
        double[] steps = steps(values);
        double middle = (steps.length - 1) / 2.0;
        add(molecule, "the net change of " + what, Arrays.stream(steps).sum());
        add(
                molecule,
                "the skew of the steps in " + what,
                Arrays.stream(steps).map(step -> step * Math.abs(step)).sum());
        add(
                molecule,
                "the trend of the step size in " + what,
                IntStream.range(0, steps.length)
                        .mapToDouble(t -> (t - middle) * Math.abs(steps[t]))
                        .sum());
    }

    private void add(int molecule, String feature, double value) {
        features.computeIfAbsent(feature, unused -> new TreeMap<>()).merge(molecule, value, Double::sum);
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(t -> values[t] - values[t - 1])
                .toArray();
    }

    /** Under fair signs, a sum exceeds z times the root of its squares with a chance below 2 exp(−z²/2) (Hoeffding). */
    void assertChance(String what) {
        features.forEach((feature, molecules) -> {
            double[] values = molecules.values().stream()
                    .mapToDouble(value -> value)
                    .filter(value -> Math.abs(value) > 1e-9)
                    .toArray();
            assertFair(values, what + ": " + feature);
            assertFair(Arrays.stream(values).map(Math::signum).toArray(), what + ": the sign of " + feature);
        });
    }

    private static void assertFair(double[] values, String what) {
        double sum = Arrays.stream(values).sum();
        double error =
                Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
        assertTrue(
                Math.abs(sum) <= Mean.TOLERANCE * error,
                what + " points one way, by " + sum / error + " standard errors");
    }
}
