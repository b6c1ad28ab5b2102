package org.timearrow.cleaning.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/** Finds recordings that are not stationary, and cuts a relaxation that is confined to the ends of the traces. */
final class Drift {
    private static final double SIGNIFICANCE = 0.005;

    /** What is left after a cut must pass a test that is easier to fail. */
    private static final double SIGNIFICANCE_AFTER_CUT = 0.1;

    /** A relaxation that takes more of the samples than this is the experiment, not its beginning. */
    private static final double LARGEST_LOSS = 0.4;

    /** Trends in fewer of the samples are left to the estimators' check for results that rest on a few traces. */
    private static final double TRENDING_SHARE = 0.2;

    private final Recording recording;
    private final Observables observables;
    private final EndContrast ends;

    private record Trending(Trace trace, Change change) {}

    private final List<Trending> trends = new ArrayList<>();

    private Drift(Recording recording) {
        this.recording = recording;
        observables = new Observables(recording);
        ends = new EndContrast(observables);
        Chunk chunk = Chunk.of(recording.layout());
        for (Trace trace : recording.traces()) {
            long pairs = trace.length() - 1;
            if (pairs >= 2) {
                Profile profile = new Profile(
                        trace, LongStream.concat(EndContrast.marks(pairs), Trend.marks(pairs)), observables, chunk);
                ends.add(profile, pairs);
                for (int observable = 0; observable < observables.count(); observable++) {
                    Trend.find(profile, pairs, observable).ifPresent(change -> trends.add(new Trending(trace, change)));
                }
            }
        }
    }

    /** The recording, without its relaxation if that may be cut and can be. */
    static Cleaned check(Recording recording, boolean mayCut) {
        Cleaned.Builder account = Cleaned.of(recording);
        Drift drift = new Drift(recording);
        Optional<String> change = drift.ends.beyond(0, SIGNIFICANCE).map(found -> found.describe(drift.observables));
        if (change.isEmpty()) {
            drift.trend().ifPresent(account::obstacle);
            return account.build();
        }
        String finding = "On average " + change.get() + " from the start of a trace to its end";
        OptionalLong depth = mayCut ? drift.relaxationDepth() : OptionalLong.empty();
        if (depth.isEmpty()) {
            account.obstacle(finding + ", so the recording is not stationary. Drift, bleaching, relaxation after mixing"
                    + " or the way the traces were picked can do this; analyse a steady part.");
            return account.build();
        }
        Recording inner = drift.without(depth.getAsLong());
        account.note(finding + ", but only near the ends, so " + Figures.count(depth.getAsLong(), "sample")
                + " at each end of every trace went unused ("
                + Sentences.percent(recording.samples() - inner.samples(), recording.samples())
                + " of all); to keep them, use " + Sentences.setting(DriftCleaner.RELAXATION, "false") + ".");
        new Drift(inner).trend().ifPresent(account::obstacle);
        return account.keep(inner)
                .cut("Relaxation at the ends of the traces", recording.samples() - inner.samples())
                .build();
    }

    /** Twice the depth beyond which nothing shows, if the traces can spare it; else that depth; else none. */
    private OptionalLong relaxationDepth() {
        return IntStream.range(1, ends.levels())
                .filter(level -> ends.beyond(level, SIGNIFICANCE_AFTER_CUT).isEmpty())
                .limit(1)
                .flatMap(level -> IntStream.of(level + 1, level))
                .mapToLong(EndContrast::depth)
                .filter(depth -> without(depth).samples() >= (1 - LARGEST_LOSS) * (double) recording.samples())
                .findFirst();
    }

    /** The cut is the same for every trace and both ends, so it depends on no state and favours no direction. */
    private Recording without(long depth) {
        return Recording.of(
                recording.layout(),
                recording.traces().stream()
                        .filter(trace -> trace.length() > 2 * depth + 1)
                        .map(trace -> trace.slice(depth, trace.length() - depth))
                        .toList());
    }

    private Optional<String> trend() {
        List<Trending> large = trends.stream()
                .filter(trend -> trend.change().matters(observables, 1))
                .toList();
        List<Trace> traces = large.stream().map(Trending::trace).distinct().toList();
        if (traces.stream().mapToLong(Trace::length).sum() <= TRENDING_SHARE * (double) recording.samples()) {
            return Optional.empty();
        }
        return Optional.of(
                "In '" + traces.get(0).name() + "' " + large.get(0).change().describe(observables) + " steadily"
                        + (traces.size() > 1 ? ", one of " + traces.size() + " traces with a trend" : "")
                        + ", so the recording is not stationary. Correct the drift, or analyse a steady part.");
    }
}
