package org.timearrow.estimators.markov.bound;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Matrices;

/**
 * Finds irreversibility that is gone long before the signal forgets its state. A causal filter and afterpulsing look
 * like that, whereas a driven cycle stays visible for about as long as its states last.
 */
final class ShortLags {
    /** An autocorrelation that falls this much faster at first than later reveals brief states. */
    private static final double BRIEF_STATES = 1.5;

    /** Strides of this share of the memory's half-life still resolve the states. */
    private static final double RESOLVING_SHARE = 0.5;

    private static final int SHORTEST_PROBE = 3;

    /** The irreversibility is gone if less than this share of it can be left. */
    private static final double GONE = 0.1;

    private ShortLags() {}

    /** The warning that applies if the result turns out significant. */
    static Optional<String> warning(Units sample, Scan scan) {
        Layout layout = sample.recording().layout();
        if (Set.of(Kind.DWELLS, Kind.POSITION, Kind.ANGLE).contains(layout.kind())) {
            return Optional.empty();
        }
        double peak = scan.peak();
        int fading = scan.points().stream()
                .filter(point -> point.value() + point.error() >= GONE * peak)
                .mapToInt(Scan.Point::stride)
                .max()
                .orElse(Integer.MAX_VALUE);
        OptionalInt gone = scan.points().stream()
                .mapToInt(Scan.Point::stride)
                .filter(stride -> stride > fading && stride >= SHORTEST_PROBE)
                .min();
        if (gone.isEmpty() || !statesOutlast(sample, gone.getAsInt())) {
            return Optional.empty();
        }
        return Optional.of("The irreversibility lives only at the shortest lags: it is gone at a stride of "
                + gone.getAsInt() + " samples, though the states last far longer. A low-pass filter or afterpulsing"
                + " does this, and so does a very brief state; rule out the instrument with an equilibrium control.");
    }

    /** Whether the autocorrelation, from lag 1 on to skip white noise, decays slowly and has no fast part. */
    private static boolean statesOutlast(Units sample, int stride) {
        int lag = 1 + (int) (stride / RESOLVING_SHARE);
        Layout layout = sample.recording().layout();
        List<Chunk> pieces = sample.recording().traces().stream()
                .filter(trace -> trace.length() > lag)
                .map(trace -> trace.load(layout, Integer.MAX_VALUE))
                .toList();
        double samples = pieces.stream().mapToInt(Chunk::capacity).sum();
        double unrelated = layout.kind().hasSymbols()
                ? chanceOfDifferentSymbols(pieces, layout, samples)
                : twiceTheVariance(pieces);
        double first = 1 - meanDistance(pieces, 1) / unrelated;
        double second = 1 - meanDistance(pieces, 2) / unrelated;
        double late = 1 - meanDistance(pieces, lag) / unrelated;
        return late > first / 2
                && late > 5 / Math.sqrt(samples)
                && Math.log(first / second) < BRIEF_STATES * Math.log(second / late) / (lag - 2);
    }

    private static double chanceOfDifferentSymbols(List<Chunk> pieces, Layout layout, double samples) {
        double[] shares = new double[layout.symbols().size()];
        pieces.forEach(piece -> Arrays.stream(piece.symbols()).forEach(symbol -> shares[symbol] += 1 / samples));
        return 1 - Matrices.dot(shares, shares);
    }

    private static double twiceTheVariance(List<Chunk> pieces) {
        Supplier<DoubleStream> values = () -> pieces.stream().flatMapToDouble(piece -> Arrays.stream(piece.values(0)));
        double mean = values.get().average().orElse(0);
        return 2
                * values.get()
                        .map(value -> (value - mean) * (value - mean))
                        .average()
                        .orElse(0);
    }

    /** The mean squared difference across the lag; different symbols are 1 apart. */
    private static double meanDistance(List<Chunk> pieces, int lag) {
        double sum = 0;
        double pairs = 0;
        for (Chunk piece : pieces) {
            int[] symbols = piece.symbols();
            for (int at = lag; at < piece.capacity(); at++) {
                double step = symbols.length > 0
                        ? Integer.signum(symbols[at] - symbols[at - lag])
                        : piece.values(0)[at] - piece.values(0)[at - lag];
                sum += step * step;
                pairs++;
            }
        }
        return sum / pairs;
    }
}
