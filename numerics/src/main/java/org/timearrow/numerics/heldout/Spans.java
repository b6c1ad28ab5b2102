package org.timearrow.numerics.heldout;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;

/**
 * Adds up the time that each unit spans.
 *
 * @since 0.2
 */
public final class Spans implements PieceSink {
    private final Layout layout;
    private final boolean joined;
    private final double[] spans;
    private int unit;
    private boolean running;
    private double lastArrival;

    /** With {@code joined}, the step from one block of a trace to the next counts too. */
    public Spans(Layout layout, int units, boolean joined) {
        this.layout = layout;
        this.joined = joined;
        spans = new double[units];
    }

    /** The time in one unit. */
    public double span(int index) {
        return spans[index];
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        running = joined && piece.from() > 0;
        if (layout.kind().hasFrames() && !layout.uneven()) {
            spans[unit] += (double) (piece.length() - (running ? 0 : 1)) * layout.interval();
        }
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        double[] times = chunk.times();
        if (layout.kind() == Kind.DWELLS) {
            for (int at = from; at < to; at++) {
                spans[unit] += times[at];
            }
        } else if (layout.kind() == Kind.PHOTONS || layout.uneven()) {
            // Differences of neighbours, so that the rounding does not depend on the size of the chunks.
            double previous = running ? lastArrival : times[from];
            double span = spans[unit];
            for (int at = from; at < to; at++) {
                span += times[at] - previous;
                previous = times[at];
            }
            spans[unit] = span;
            lastArrival = previous;
            running = true;
        }
    }
}
