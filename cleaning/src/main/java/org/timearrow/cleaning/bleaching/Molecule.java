package org.timearrow.cleaning.bleaching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** A FRET trace and the frames of it that are still kept. Methods see the kept frames only, closed up. */
final class Molecule {
    /** A shorter remnant between two cuts is more likely a flicker of a dark dye than a measurement. */
    private static final int SHORTEST_REMNANT = 5;

    private final Trace trace;
    private final Layout layout;
    private final BitSet kept = new BitSet();

    Molecule(Trace trace, Layout layout) {
        this.trace = trace;
        this.layout = layout;
        kept.set(0, Math.toIntExact(trace.length()));
    }

    int frames() {
        return kept.cardinality();
    }

    /** The sum of the named channels in each kept frame. */
    double[] values(List<String> channels) {
        int[] columns = channels.stream().mapToInt(layout.channels()::indexOf).toArray();
        double[] sums = new double[frames()];
        Chunk chunk = Chunk.of(layout, (int) Math.max(1, Math.min(trace.length(), 4096)));
        try (TraceReader reader = trace.open()) {
            int frame = 0;
            int filled = 0;
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                for (int i = 0; i < count; i++) {
                    if (kept.get(frame++)) {
                        for (int column : columns) {
                            sums[filled] += chunk.values(column)[i];
                        }
                        filled++;
                    }
                }
            }
        }
        return sums;
    }

    /** Drops the marked ones among the kept frames and {@code guard} neighbours, in which a dye may have switched. */
    void drop(BitSet dark, int guard) {
        int[] frames = kept.stream().toArray();
        dark.stream().forEach(i -> kept.clear(Math.max(frames[i] - guard, 0), frames[i] + guard + 1));
        if (!dark.isEmpty()) {
            forEachStretch((from, to) -> kept.set(from, to, to - from >= SHORTEST_REMNANT));
        }
    }

    /** The unbroken stretches that are left. */
    List<Trace> remnants() {
        if (frames() == trace.length()) {
            return List.of(trace);
        }
        List<Trace> remnants = new ArrayList<>();
        forEachStretch((from, to) -> remnants.add(trace.slice(from, to)));
        return remnants;
    }

    private void forEachStretch(BiConsumer<Integer, Integer> action) {
        for (int from = kept.nextSetBit(0); from >= 0; ) {
            int to = kept.nextClearBit(from);
            action.accept(from, to);
            from = kept.nextSetBit(to);
        }
    }
}
