package org.timearrow.cleaning.instrument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Fingerprints;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/**
 * Cuts frames that repeat their neighbour exactly, as when a tracker has lost its particle or a movie was resampled.
 * The frame that is held goes with its copies, and the trace is split there: nothing says which of them is the
 * original, and the jump that makes up for the hold lies on one side only.
 */
public final class HeldFrameCleaner implements Cleaner {
    private static final Parameter<Boolean> HELD_FRAMES = Parameter.flag(
                    "held-frames",
                    "Cut frames that repeat their neighbour exactly, unless the signal does so by nature")
            .withDefault(true);

    /** With a smaller share of frames outside the holds, the signal is a staircase and a cut would leave too little. */
    private static final double SMALLEST_REST = 0.2;

    /** A staircase with longer steps, in frames, is taken to be idealised and not resampled. */
    private static final double LONGEST_RESAMPLING = 10;

    /** For the service loader. */
    public HeldFrameCleaner() {}

    @Override
    public String id() {
        return "held-frames";
    }

    @Override
    public String description() {
        return "Cuts held or repeated frames";
    }

    @Override
    public int order() {
        return 150;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HELD_FRAMES);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Layout layout = recording.layout();
        if (layout.kind().hasSymbols() || !settings.get(HELD_FRAMES)) {
            return Cleaned.untouched(recording);
        }
        Repeats repeats = new Repeats(recording);
        boolean staircase = repeats.shareOutside() < SMALLEST_REST;
        if (!repeats.exceedChance() || (staircase && repeats.typicalLength() > LONGEST_RESAMPLING)) {
            return Cleaned.untouched(recording);
        }
        String remedy = "use " + Sentences.setting(HELD_FRAMES, "false") + ".";
        if (staircase) {
            String evidence =
                    "Most frames repeat their neighbour exactly, for " + Figures.number(repeats.typicalLength())
                            + " frames on end, as when a slower measurement was resampled.";
            return Cleaned.of(recording)
                    .response(repeats.typicalLength() * layout.interval(), evidence)
                    .note(evidence + " They were kept. If the signal is idealised, " + remedy)
                    .build();
        }
        List<Trace> pieces = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            Splitter splitter = new Splitter(trace, pieces);
            Fingerprints.scan(trace, layout, splitter);
            splitter.keepUpTo(trace.length());
        }
        Recording kept = Recording.of(layout, pieces);
        long lost = recording.samples() - kept.samples();
        return Cleaned.of(kept)
                .cut("Held or repeated frames", lost)
                .note("Some frames repeat their neighbour exactly, as when a tracker holds the last position or a movie"
                        + " was resampled. The traces were split at the repeats, which cost "
                        + Figures.count(lost, "frame")
                        + " (" + Sentences.percent(lost, recording.samples()) + "); to keep them, " + remedy)
                .build();
    }

    /** Collects the stretches of one trace in which no frame equals a neighbour. */
    private static final class Splitter implements LongConsumer {
        private final Trace trace;
        private final List<Trace> pieces;
        private long from;
        private long frame;
        private long last;

        Splitter(Trace trace, List<Trace> pieces) {
            this.trace = trace;
            this.pieces = pieces;
        }

        @Override
        public void accept(long fingerprint) {
            if (frame > 0 && fingerprint == last) {
                keepUpTo(frame - 1);
                from = frame + 1;
            }
            last = fingerprint;
            frame++;
        }

        void keepUpTo(long to) {
            if (to - from == trace.length()) {
                pieces.add(trace);
            } else if (to - from >= 2) {
                pieces.add(trace.slice(from, to));
            }
        }
    }
}
