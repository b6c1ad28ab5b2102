package org.timearrow.runner.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/**
 * How coarsely a recording is looked at. Real values are smoothed by a Gaussian of this standard deviation and thinned;
 * states and dwells lose the events that are shorter than this; photons lose those that are closer than this.
 *
 * @param width in the recording's unit of time; 0 is the recording as it is
 */
public record TimeScale(double width) {
    public static final TimeScale RAW = new TimeScale(0);

    /** The finest smoothing, in frames. Less leaves most of the highest frequencies, where a filter has its arrow. */
    public static final double FINEST_FRAMES = 1.5;

    /** A smoothed piece needs its kernel and a stride, which come to this many widths. */
    private static final int WIDTHS_IN_A_PIECE = 8;

    /** Removing events does not shorten the data, and soon leaves nothing; so it goes this far beyond the response. */
    private static final int REACH_OF_REMOVAL = 4;

    /**
     * The raw scale and then widths that double.
     *
     * @param pieceLength the samples in a typical unbroken piece
     * @param response the instrument's; frames keep their widths whatever it is, and only go on for longer
     */
    public static List<TimeScale> ladder(Layout layout, double pieceLength, double response) {
        boolean frames = layout.kind().hasFrames();
        double first = frames ? FINEST_FRAMES * layout.interval() : response;
        double last = frames ? pieceLength / WIDTHS_IN_A_PIECE * layout.interval() : Double.MAX_VALUE;
        if (layout.kind().hasSymbols()) {
            last = Math.min(frames ? 2 * last : last, REACH_OF_REMOVAL * Math.max(first, response));
        }
        List<TimeScale> ladder = new ArrayList<>(List.of(RAW));
        for (double width = first; width > 0 && width <= last; width *= 2) {
            ladder.add(new TimeScale(width));
        }
        return ladder;
    }

    /** Whether an instrument with this response cannot reach it. One that is a hundredth of a frame reaches nothing. */
    public boolean isBeyond(double response, Layout layout) {
        return width >= 0.999 * response || (layout.kind().hasFrames() && response <= 0.01 * layout.interval());
    }

    /** The layout at this scale. Its response adds the reach of this filter to the instrument's. */
    public Layout layout(Layout raw, double response) {
        if (width == 0 || raw.kind().hasSymbols()) {
            return raw.toBuilder().response(response + 2 * width).build();
        }
        // A smoothed frame is blurred over more than its interval; the exposure takes what it can of that.
        Smoothing kernel = new Smoothing(width / raw.interval());
        double interval = kernel.stride() * raw.interval();
        double blur = raw.exposure() + (kernel.taps() - 1) * raw.interval();
        return raw.toBuilder()
                .interval(interval)
                .exposure(interval)
                .hasForce(false)
                .response(response + blur - interval)
                .build();
    }

    /** The recording at this scale, filtered afresh at each reading. Traces of which nothing is left are left out. */
    public Recording of(Recording raw, double response, long seed) {
        RandomGenerator coins = new SplittableRandom(seed);
        List<Trace> traces = new ArrayList<>();
        for (Trace trace : raw.traces()) {
            Trace coarse = of(trace, raw.layout(), coins.nextBoolean());
            if (coarse.length() > 0) {
                traces.add(coarse);
            }
        }
        return Recording.of(layout(raw.layout(), response), traces);
    }

    /** One trace at this scale; {@code late} says at which end an odd frame is left over. */
    public Trace of(Trace trace, Layout raw, boolean late) {
        if (width == 0) {
            return trace;
        }
        if (raw.kind().hasSymbols()) {
            return FilteredTrace.counted(
                    trace,
                    raw,
                    () -> raw.kind() == Kind.PHOTONS
                            ? new ClosePhotons(width)
                            : new BriefEvents(
                                    raw.kind() == Kind.DWELLS ? width : width / raw.interval(),
                                    raw.kind() == Kind.DWELLS));
        }
        Smoothing kernel = new Smoothing(width / raw.interval());
        return new FilteredTrace(
                trace, raw, kernel.points(trace.length()), () -> kernel.filter(trace.length(), raw, late));
    }
}
