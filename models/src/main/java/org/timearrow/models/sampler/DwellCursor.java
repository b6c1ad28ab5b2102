package org.timearrow.models.sampler;

import org.timearrow.api.process.JumpPath;

/** A position on a jump path. Time is kept relative to the current dwell, so it loses no precision as it passes. */
final class DwellCursor {
    private static final int BATCH = 128;

    private final JumpPath path;
    private final int[] states = new int[BATCH];
    private final double[] durations = new double[BATCH];
    private int index = BATCH - 1;
    private double remaining;

    DwellCursor(JumpPath path) {
        this.path = path;
        jump();
    }

    int state() {
        return states[index];
    }

    /** The time until the next jump. */
    double remaining() {
        return remaining;
    }

    /** Moves to the start of the next dwell. */
    void jump() {
        if (++index == BATCH) {
            path.next(states, durations);
            index = 0;
        }
        remaining = durations[index];
    }

    /**
     * Moves on by whole frames, each in two steps, as long as they hold no jump.
     *
     * @return how many, up to the limit
     */
    int passQuietFrames(double exposure, double deadTime, int limit) {
        double left = remaining;
        int frames = 0;
        for (; frames < limit && left - exposure > deadTime; frames++) {
            left = left - exposure - deadTime;
        }
        remaining = left;
        return frames;
    }

    /** Moves on by a time, across any jumps. */
    void advance(double time) {
        double left = time;
        while (left >= remaining) {
            left -= remaining;
            jump();
        }
        remaining -= left;
    }
}
