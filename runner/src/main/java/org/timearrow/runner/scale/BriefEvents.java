package org.timearrow.runner.scale;

import org.timearrow.api.data.Chunk;

/**
 * Imposes a dead time that has no direction: the time of events shorter than it is shared evenly between the longer ones
 * on both sides. Idealisation programs add it to the one before, which is an arrow of time.
 */
final class BriefEvents implements SampleFilter {
    private static final int NONE = -1;

    private final double shortest;
    private final boolean dwells;
    private int symbol = NONE;
    private double duration;
    /** The latest event that was long enough, and the time in brief events since. */
    private int kept = NONE;

    private double keptDuration;
    private double skipped;

    /** Without {@code dwells} the samples are frames, and each lasts 1. */
    BriefEvents(double shortest, boolean dwells) {
        // Durations are often whole ticks, which rounding must not put on either side of the limit at random.
        this.shortest = shortest * (1 - 1e-9);
        this.dwells = dwells;
    }

    @Override
    public void accept(Chunk chunk, int count, SampleQueue out) {
        for (int at = 0; at < count; at++) {
            if (chunk.symbols()[at] != symbol) {
                endEvent(out);
                symbol = chunk.symbols()[at];
                duration = 0;
            }
            duration += dwells ? chunk.times()[at] : 1;
        }
    }

    @Override
    public void finish(SampleQueue out) {
        endEvent(out);
        write(keptDuration, out);
    }

    private void endEvent(SampleQueue out) {
        if (duration < shortest) {
            skipped += duration;
            return;
        }
        if (symbol == kept) {
            keptDuration += skipped + duration;
        } else {
            // An odd frame goes to the lower symbol, whichever comes first.
            double before = dwells ? skipped / 2 : Math.floor((skipped + (kept < symbol ? 1 : 0)) / 2);
            write(keptDuration + before, out);
            keptDuration = duration + (kept == NONE ? 0 : skipped - before);
            kept = symbol;
        }
        skipped = 0;
    }

    private void write(double time, SampleQueue out) {
        if (kept != NONE && dwells) {
            out.addEvent(kept, time);
        } else if (kept != NONE) {
            out.addFrames(kept, (int) time);
        }
    }
}
