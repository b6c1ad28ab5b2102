package org.timearrow.estimators.smooth;

import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.HeldOutScore;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/** Streams each piece through the critic of its fold, in segments of equal length that bound the memory. */
final class WindowScorer implements PieceSink {
    private static final int SEGMENT_POINTS = 4096;

    /** At long strides a segment holds fewer points, but still many windows. */
    private static final int SEGMENT_FRAMES = 1 << 20;

    private final Units units;
    private final Layout layout;
    private final List<Critic> critics;
    private final HeldOutScore score;
    private int unit;
    private long framesLeft;
    private long segmentsLeft;
    private double[][] segment = {};
    private int filled;

    WindowScorer(Units units, List<Critic> critics, HeldOutScore score) {
        this.units = units;
        this.layout = units.recording().layout();
        this.critics = critics;
        this.score = score;
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        framesLeft = piece.length();
        long longest = Math.min(
                SEGMENT_FRAMES, (long) SEGMENT_POINTS * critic().window().stride());
        segmentsLeft = (framesLeft + longest - 1) / longest;
        nextSegment();
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        for (int at = from; at < to; ) {
            int count = Math.min(to - at, segment[0].length - filled);
            for (int axis = 0; axis < segment.length; axis++) {
                System.arraycopy(chunk.values(axis), at, segment[axis], filled, count);
            }
            at += count;
            filled += count;
            if (filled == segment[0].length) {
                scoreSegment();
                nextSegment();
            }
        }
    }

    private void nextSegment() {
        int length = segmentsLeft > 0 ? (int) (framesLeft / segmentsLeft--) : 0;
        framesLeft -= length;
        segment = new double[Stretch.axes(layout)][length];
        filled = 0;
    }

    private void scoreSegment() {
        double time = layout.timeCovered(critic().window().frames());
        double weight = critic().window().weight();
        critic().judge(new Stretch(units.fold(unit), segment), value -> score.add(unit, value, time, weight));
    }

    private Critic critic() {
        return critics.get(units.fold(unit));
    }
}
