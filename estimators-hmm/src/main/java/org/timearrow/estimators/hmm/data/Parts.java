package org.timearrow.estimators.hmm.data;

import java.util.function.ObjIntConsumer;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/** Gathers the pieces of a recording into chunks that they fill exactly, cutting long ones into equal parts. */
public final class Parts implements PieceSink {
    /** Bounds the memory of a pass, and is far longer than any window. */
    public static final int LONGEST = 1 << 20;

    private final Layout layout;
    private final int longest;
    private final ObjIntConsumer<Chunk> receiver;
    private Chunk part;
    private int filled;
    private int unit;
    private long samplesLeft;

    private Parts(Layout layout, int longest, ObjIntConsumer<Chunk> receiver) {
        this.layout = layout;
        this.longest = longest;
        this.receiver = receiver;
        part = Chunk.of(layout, 0);
    }

    /** Hands over each part, with its unit, in one pass. */
    public static void feed(Units units, int longest, ObjIntConsumer<Chunk> receiver) {
        units.feed(new Parts(units.recording().layout(), longest, receiver));
    }

    /** The length of the first of the fewest equal parts that are no longer than the limit. */
    public static int firstLength(long samples, int longest) {
        return (int) (samples / ((samples + longest - 1) / longest));
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        samplesLeft = piece.length();
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        int next = from;
        while (next < to) {
            if (filled == 0) {
                part = Chunk.of(layout, firstLength(samplesLeft, longest));
            }
            int count = Math.min(to - next, part.capacity() - filled);
            chunk.copyTo(next, part, filled, count);
            next += count;
            samplesLeft -= count;
            filled = (filled + count) % part.capacity();
            if (filled == 0) {
                receiver.accept(part, unit);
            }
        }
    }
}
