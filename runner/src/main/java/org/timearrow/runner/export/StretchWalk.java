package org.timearrow.runner.export;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;
import org.timearrow.report.content.MoleculeRow;

/** Goes once through a stretch: its cleaned samples where it has any, and between them those that were cut. */
final class StretchWalk {
    /** Receives each sample. */
    interface Visitor {
        /**
         * Takes the sample at this place in the chunk.
         *
         * @param piece the number of its cleaned piece in the stretch, from 0, or −1 if it was cut
         * @param state empty if it has none
         */
        void visit(Chunk chunk, int at, double time, int piece, String state);
    }

    private final Layout layout;
    private final Visitor visitor;
    private final double start;
    private final Chunk buffer;
    private int next;
    private int count;
    private long position;

    /** Of dwells, the time that has passed; of photons and uneven positions, the time of the first. */
    private double clock;

    private StretchWalk(Tabulated data, Trace read, Visitor visitor) {
        this.visitor = visitor;
        layout = data.layout();
        start = start(read, layout);
        buffer = Chunk.of(layout, (int) Math.max(1, Math.min(read.length(), 4096)));
    }

    /** The time of the first sample, on the file's clock if that is known. */
    static double start(Trace read, Layout layout) {
        TraceOrigin origin = read.origin();
        return origin.startTime()
                .orElse(layout.kind().hasFrames() ? (double) origin.firstSample() * layout.interval() : 0);
    }

    static void through(Tabulated data, MoleculeRow.Stretch stretch, Visitor visitor) {
        StretchWalk walk = new StretchWalk(data, stretch.read(), visitor);
        try (TraceReader raw = stretch.read().open()) {
            for (int index = 0; index < stretch.kept().size(); index++) {
                MoleculeRow.Kept kept = stretch.kept().get(index);
                int piece = index;
                walk.cutUntil(raw, kept.from());
                data.idealise(kept.trace(), (chunk, from, to, state) -> {
                    for (int at = from; at < to; at++) {
                        visitor.visit(chunk, at, walk.advance(raw), piece, state.apply(at));
                    }
                });
            }
            walk.cutUntil(raw, stretch.read().length());
        }
    }

    private void cutUntil(TraceReader raw, long end) {
        while (position < end) {
            double time = advance(raw);
            visitor.visit(buffer, next - 1, time, -1, "");
        }
    }

    /** Passes one sample as read, and returns its time. */
    private double advance(TraceReader raw) {
        if (next == count) {
            next = 0;
            count = raw.read(buffer);
            if (count == 0) {
                throw new IllegalStateException(
                        "a trace ended after " + position + " samples, before its stated length");
            }
        }
        long sample = position++;
        int at = next++;
        if (layout.kind().hasFrames() && !layout.uneven()) {
            return start + (double) sample * layout.interval();
        }
        if (layout.kind() != Kind.DWELLS) {
            clock = sample == 0 ? buffer.times()[at] : clock;
            return buffer.times()[at] + (start - clock);
        }
        double time = start + clock;
        clock += buffer.times()[at];
        return time;
    }
}
