package org.timearrow.estimators.tur;

import java.util.function.Function;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/** Sums a current over short batches in one pass, and hands them to windows of every length. */
final class CurrentTally implements Tally, PieceSink {
    private final Kind kind;
    private final double interval;
    private final int firstUnit;
    private final IntegratedCurrent.Walker walker;
    private final AdjacentWindows windows;
    private final SampleSink router;
    private final Function<AdjacentWindows, Estimate> conclusion;

    private int unit = -1;
    private boolean started;
    private int filled;
    private double sum;
    private double duration;

    /** The latest photon's arrival time, or the latest dwell's duration. */
    private double latest;

    /** @param firstUnit the units before this one were used to choose the current, and are passed over */
    CurrentTally(
            Units units,
            int firstUnit,
            IntegratedCurrent current,
            AdjacentWindows windows,
            Function<AdjacentWindows, Estimate> conclusion) {
        kind = units.recording().layout().kind();
        interval = units.recording().layout().interval();
        this.firstUnit = firstUnit;
        this.windows = windows;
        this.conclusion = conclusion;
        walker = current.walker();
        router = units.route(this);
    }

    @Override
    public void beginTrace(int index) {
        router.beginTrace(index);
    }

    @Override
    public void accept(Chunk chunk, int count) {
        router.accept(chunk, count);
    }

    @Override
    public void begin(Piece piece) {
        if (piece.from() == 0) {
            endTrace();
        }
        unit = piece.unit() - firstUnit;
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        if (unit < 0 || from == to) {
            return;
        }
        int at = from;
        if (!started) {
            started = true;
            walker.start(chunk, at);
            latest = kind.hasFrames() ? 0 : chunk.times()[at];
            at++;
        }
        while (at < to) {
            int end = at + Math.min(to - at, windows.shortest() - filled);
            sum = walker.add(sum, chunk, at, end);
            filled += end - at;
            passTime(chunk.times(), at, end);
            at = end;
            if (filled == windows.shortest()) {
                windows.addBatch(unit, sum, duration);
                clearBatch();
            }
        }
    }

    private void passTime(double[] times, int from, int to) {
        if (kind.hasFrames()) {
            duration = filled * interval;
            return;
        }
        // A step from one dwell to the next takes as long as the first of them.
        for (int at = from; at < to; at++) {
            duration += kind == Kind.DWELLS ? latest : times[at] - latest;
            latest = times[at];
        }
    }

    private void endTrace() {
        if (started) {
            windows.endTrace(unit, sum, duration);
        }
        started = false;
        clearBatch();
    }

    private void clearBatch() {
        filled = 0;
        sum = 0;
        duration = 0;
    }

    @Override
    public Estimate finish() {
        endTrace();
        return conclusion.apply(windows);
    }
}
