package org.timearrow.runner.arrow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;

/** Brings a control into the sample's terms, so that one critic reads both: its symbols, its channels, its baseline. */
final class Alignment {
    private static final int BINS = 128;
    private static final int SAMPLES = 50_000;
    private static final double TAIL = 0.005;

    private Alignment() {}

    /** The sample must have all the control's symbols. A FRET channel that the control lacks is left at 0. */
    static BlindUnits of(BlindUnits control, BlindUnits sample) {
        Layout from = control.layout();
        Layout to = sample.layout();
        int[] symbols = from.symbols().stream().mapToInt(to.symbols()::indexOf).toArray();
        int[] sources = IntStream.range(0, to.channels().size())
                .map(channel -> to.kind() == Kind.FRET
                        ? from.channels().indexOf(to.channels().get(channel))
                        : channel)
                .toArray();
        boolean floats = to.kind() == Kind.SIGNAL || to.kind() == Kind.POSITION || to.kind() == Kind.VECTOR;
        double[] shifts = IntStream.range(0, sources.length)
                .mapToDouble(channel ->
                        floats && !to.isOdd(channel) ? shift(sorted(control, channel), sorted(sample, channel)) : 0)
                .toArray();
        return control.mapped(to, piece -> {
            Chunk copy = Chunk.of(to, piece.capacity());
            Arrays.setAll(copy.symbols(), at -> symbols[piece.symbols()[at]]);
            Arrays.setAll(copy.times(), at -> piece.times()[at]);
            IntStream.range(0, sources.length)
                    .filter(channel -> sources[channel] >= 0)
                    .forEach(channel -> Arrays.setAll(
                            copy.values(channel), at -> piece.values(sources[channel])[at] + shifts[channel]));
            return copy;
        });
    }

    private static double[] sorted(BlindUnits units, int channel) {
        double[] all = units.chunks()
                .flatMapToDouble(piece -> Arrays.stream(piece.values(channel)))
                .toArray();
        int step = 1 + all.length / SAMPLES;
        return IntStream.range(0, all.length / step)
                .mapToDouble(index -> all[index * step])
                .sorted()
                .toArray();
    }

    /** The offset at which the two distributions overlap most, by Bhattacharyya's measure. The gain is the instrument's. */
    private static double shift(double[] control, double[] sample) {
        if (control.length == 0 || sample.length == 0) {
            return 0;
        }
        double width = Math.max(
                        quantile(control, 1 - TAIL) - quantile(control, TAIL),
                        quantile(sample, 1 - TAIL) - quantile(sample, TAIL))
                / (BINS - 1);
        double[] own = rootHistogram(control, width);
        double[] other = rootHistogram(sample, width);
        int best = IntStream.range(1 - BINS, BINS)
                .boxed()
                .max(Comparator.comparingDouble(
                        offset -> IntStream.range(Math.max(0, -offset), Math.min(BINS, BINS - offset))
                                .mapToDouble(bin -> own[bin] * other[bin + offset])
                                .sum()))
                .orElseThrow();
        return quantile(sample, TAIL) - quantile(control, TAIL) + best * width;
    }

    private static double quantile(double[] sorted, double share) {
        return sorted[(int) (share * (sorted.length - 1))];
    }

    private static double[] rootHistogram(double[] sorted, double width) {
        double[] counts = new double[BINS];
        for (double value : sorted) {
            long bin = Math.round((value - quantile(sorted, TAIL)) / width);
            if (bin >= 0 && bin < BINS) {
                counts[(int) bin]++;
            }
        }
        return Arrays.stream(counts).map(Math::sqrt).toArray();
    }
}
