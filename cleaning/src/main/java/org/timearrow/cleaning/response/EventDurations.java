package org.timearrow.cleaning.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;

/** How long the complete events of each symbol last, in frames or time, and the two marks that an instrument leaves there. */
final class EventDurations {
    private static final double SIGNIFICANT_Z = 3;

    /** A dead time must be imposed at twice its length or more before its arrow is gone. */
    private static final double MARGIN = 2.5;

    /** A step that passes a level does so within this many samples, and within this share of a typical stay. */
    private static final int LONGEST_PASSAGE = 16;

    private static final double PASSAGE_SHARE = 0.125;

    /** Durations are often whole ticks, which rounding must not move across the edge of a bin. */
    private static final double SLACK = 1.001;

    private final boolean frames;
    private final List<double[]> bySymbol;
    private final double[] all;

    EventDurations(List<Chunk> pieces, Layout layout) {
        frames = layout.kind().hasFrames();
        List<DoubleStream.Builder> seen = Stream.generate(DoubleStream::builder)
                .limit(layout.symbols().size())
                .toList();
        for (Chunk piece : pieces) {
            int[] symbols = piece.symbols();
            double duration = Double.NaN;
            for (int at = 1; at < symbols.length; at++) {
                if (symbols[at] != symbols[at - 1]) {
                    if (duration > 0) {
                        seen.get(symbols[at - 1]).add(duration);
                    }
                    duration = 0;
                }
                duration += frames ? 1 : piece.times()[at];
            }
        }
        bySymbol = seen.stream().map(durations -> durations.build().toArray()).toList();
        all = bySymbol.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    }

    /**
     * The duration up to which events are too rare: at equilibrium, shorter ones are always the commoner. It is at most
     * half the median, since a driven cycle can lack brief events too.
     */
    double missing() {
        if (all.length == 0) {
            return 0;
        }
        double most = all[all.length / 2] / 2;
        double missing = frames ? 0 : Math.min(most, MARGIN * all[0]);
        for (double limit = 2 * tick(); limit <= most; limit *= 2) {
            for (double[] durations : bySymbol) {
                double shorter = count(durations, 0, limit / 2);
                double longer = count(durations, limit / 2, limit);
                missing = longer - shorter > SIGNIFICANT_Z * Math.sqrt(longer + shorter)
                        ? Math.max(missing, limit)
                        : missing;
            }
        }
        // The shortest of many exact durations is short by chance.
        return missing < most / 500 ? 0 : missing;
    }

    /** The duration at which a heap of brief events ends abruptly, near the resolution and far below a typical stay. */
    double passing() {
        if (all.length == 0) {
            return 0;
        }
        double most = Math.min(LONGEST_PASSAGE * tick(), PASSAGE_SHARE * Matrices.dot(all, all) / Matrices.sum(all));
        double passing = 0;
        for (double limit = tick(); limit <= most; limit *= 2) {
            for (double[] durations : bySymbol) {
                // The second octave is twice as wide, so this asks for a fall of the density to a quarter.
                double within = count(durations, limit / 2, limit);
                double beyond = count(durations, limit, 2 * limit);
                passing = within - 2 * beyond > SIGNIFICANT_Z * Math.sqrt(within + 4 * beyond) ? 1.5 * limit : passing;
            }
        }
        return passing;
    }

    private double tick() {
        return frames ? 1 : all[0];
    }

    private static double count(double[] durations, double above, double upTo) {
        return (double) Arrays.stream(durations)
                .filter(time -> time > SLACK * above && time <= SLACK * upTo)
                .count();
    }
}
