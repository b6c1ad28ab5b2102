package org.example.waiting;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;

/** Finds the passages in a stream of samples, and hands them on in blocks of equal length. */
final class PassageTally implements Tally {
    private static final int NONE = -1;

    private final Layout layout;
    private final double resolution;
    private final long blockLength;
    private final RunningBound bound = new RunningBound();

    private long seen;
    private int before = NONE;
    private int during = NONE;
    /** The end of the latest sample. */
    private double now;
    /** The end of the last sample before the present stay. */
    private double entered;
    /** The first waiting time seen. Measuring the others by it makes the bins independent of the unit of time. */
    private double yardstick;

    PassageTally(Layout layout, long samples, double resolution) {
        this.layout = layout;
        this.resolution = resolution;
        blockLength = samples / RunningBound.BLOCKS + 1;
    }

    @Override
    public void beginTrace(int index) {
        forget();
    }

    @Override
    public void accept(Chunk chunk, int count) {
        for (int i = 0; i < count; i++) {
            // Frames and photons are instants; a dwell starts where the last one ended.
            switch (layout.kind()) {
                case PHOTONS -> sample(chunk.symbols()[i], chunk.times()[i], chunk.times()[i]);
                case DWELLS -> sample(chunk.symbols()[i], now, now + chunk.times()[i]);
                default -> sample(chunk.symbols()[i], now + layout.interval(), now + layout.interval());
            }
            if (++seen % blockLength == 0) {
                bound.endBlock();
                forget();
            }
        }
    }

    @Override
    public Estimate finish() {
        bound.endBlock();
        return bound.estimate();
    }

    private void sample(int symbol, double start, double end) {
        bound.addTime(end - (during == NONE ? start : now));
        if (symbol != during) {
            if (before != NONE) {
                bound.add(new Passage(before, during, symbol, bin(start - entered)));
            }
            before = during;
            during = symbol;
            entered = now;
        }
        now = end;
    }

    private long bin(double waitingTime) {
        if (waitingTime == 0) {
            return resolution == 0 ? 0 : Long.MIN_VALUE;
        }
        yardstick = yardstick > 0 ? yardstick : waitingTime;
        return Math.round(resolution * Math.log(waitingTime / yardstick) / Math.log(2));
    }

    /** No passage may span two traces or two blocks. */
    private void forget() {
        before = NONE;
        during = NONE;
        now = 0;
    }
}
