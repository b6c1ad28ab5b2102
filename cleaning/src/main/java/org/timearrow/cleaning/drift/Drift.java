package org.timearrow.cleaning.drift;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.special.Beta;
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

    /** Among this many units, the tests compare whole traces, and trends in opposite directions cancel. */
    private static final int ENSEMBLE = 16;

    private static final double SIGNIFICANCE_OF_DIRECTION = 0.005;

    private final Recording recording;
    private final Observables observables;
    private final EndContrast ends;

    /** A trend, and which way it points: that changes when the trace is reversed. */
    private record Trending(Trace trace, int unit, Change change, double direction) {}

    private int units;

    private final List<Trending> trends = new ArrayList<>();

    private Drift(Recording recording) {
        this.recording = recording;
        observables = new Observables(recording);
        ends = new EndContrast(observables);
        Chunk chunk = Chunk.of(recording.layout());
        OptionalLong lastGroup = OptionalLong.empty();
        for (Trace trace : recording.traces()) {
            OptionalLong group = trace.origin().group();
            units += group.isPresent() && group.equals(lastGroup) ? 0 : 1;
            lastGroup = group;
            long pairs = trace.length() - 1;
            if (pairs >= 2) {
                Profile profile = new Profile(
                        trace, LongStream.concat(EndContrast.marks(pairs), Trend.marks(pairs)), observables, chunk);
                ends.add(profile, pairs, units);
                for (int observable = 0; observable < observables.count(); observable++) {
                    double motion = observables.isOdd(observable) ? profile.mean(observable, 0, pairs) : 1;
                    Trend.find(profile, pairs, observable)
                            .ifPresent(change -> trends.add(
                                    new Trending(trace, units, change, Math.signum(change.size() * motion))));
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

    /** Whether trends point both ways, and those of each observable about equally often, by the sign test over units. */
    private static boolean favourNoDirection(List<Trending> trends) {
        Map<Integer, Map<Integer, Double>> votes = trends.stream()
                .collect(Collectors.groupingBy(
                        trend -> trend.change().observable(),
                        Collectors.groupingBy(Trending::unit, Collectors.summingDouble(Trending::direction))));
        boolean opposed = false;
        for (Map<Integer, Double> byUnit : votes.values()) {
            double up =
                    (double) byUnit.values().stream().filter(vote -> vote > 0).count();
            double down =
                    (double) byUnit.values().stream().filter(vote -> vote < 0).count();
            opposed |= up > 0 && down > 0;
            if (2 * Beta.regularizedBeta(0.5, Math.max(up, down), Math.min(up, down) + 1) < SIGNIFICANCE_OF_DIRECTION) {
                return false;
            }
        }
        return opposed;
    }

    private Optional<String> trend() {
        List<Trending> large = trends.stream()
                .filter(trend -> trend.change().matters(observables, 1))
                .toList();
        List<Trace> traces = large.stream().map(Trending::trace).distinct().toList();
        if (traces.stream().mapToLong(Trace::length).sum() <= TRENDING_SHARE * (double) recording.samples()
                || (units >= ENSEMBLE && favourNoDirection(large))) {
            return Optional.empty();
        }
        return Optional.of(
                "In '" + traces.get(0).name() + "' " + large.get(0).change().describe(observables) + " steadily"
                        + (traces.size() > 1 ? ", one of " + traces.size() + " traces with a trend" : "")
                        + ", so the recording is not stationary. Correct the drift, or analyse a steady part.");
    }
}
