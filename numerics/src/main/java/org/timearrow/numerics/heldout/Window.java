package org.timearrow.numerics.heldout;

import java.util.OptionalLong;
import org.timearrow.api.data.Layout;

/**
 * The shape of the windows that a critic judges.
 *
 * @param samples the samples in a window, at least 2
 * @param hop the samples from the start of one window to that of the next
 * @param flexible whether the critic can also judge a whole piece that has no room for two windows
 * @since 0.2
 */
public record Window(int samples, int hop, boolean flexible) {
    /** Checks the sizes. */
    public Window {
        if (samples < 2 || hop < 1) {
            throw new IllegalArgumentException("windows of " + samples + " samples with a hop of " + hop);
        }
    }

    /**
     * The windows in a piece of this length, in its middle.
     *
     * @param late whether an odd sample that is left over is left at the start
     */
    public Windows in(int length, boolean late) {
        int spare = length - samples;
        if (flexible && spare < hop && length > 1) {
            return new Windows(0, 1, length - 1, length);
        }
        return spare < 0
                ? new Windows(0, 0, hop, samples)
                : new Windows((spare % hop + (late ? 1 : 0)) / 2, spare / hop + 1, hop, samples);
    }

    /**
     * The most sliding windows that depend on any one moment of the hidden path, on average.
     *
     * @param meanInterval the mean time from one sample to the next; frames have their own
     */
    public double overlap(Layout layout, double meanInterval) {
        if (layout.kind().hasFrames()) {
            return layout.timeCovered(samples) / layout.interval() / hop;
        }
        return (samples - 1 + (meanInterval > 0 ? layout.response() / meanInterval : 0)) / hop;
    }

    /** The time to which sliding windows are credited: a hop each if they follow a clock, else all that they span. */
    public double time(Layout layout, OptionalLong windows, double span) {
        return windows.isPresent() && layout.kind().hasFrames()
                ? (double) windows.getAsLong() * hop * layout.interval()
                : span;
    }
}
