package org.timearrow.runner.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.arrow.ArrowScan;
import org.timearrow.runner.arrow.Excess;
import org.timearrow.runner.arrow.FeatureSource;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.scale.TimeScale;

/**
 * What a control says. Subtracting its bound would give no bound. It shows instead at which scales the instrument has an
 * arrow of its own, and whether the sample has more of the same arrow.
 *
 * @param isSilent whether it shows no trace of an arrow beyond the response, so that the sample's test there stands
 * @param scale the index of the scale from which a limit may come
 */
record ControlCheck(
        Verdict.Finding finding, double pExcess, boolean isSilent, OptionalInt scale, List<String> warnings) {
    /** Below this p-value, or above this many standard errors, the control has an arrow at a scale. */
    private static final double TAINTED_P = 0.01;

    private static final double TAINTED_SCORE = 2.33;

    /** An artefact that is significant in the sample seldom leaves a like control under this many standard errors. */
    private static final double SILENT_SCORE = 1;

    /** A control that has to be scaled up by more than this would hardly show the sample's artefact. */
    private static final double TOO_QUIET = 10;

    static ControlCheck of(
            Measurement sample,
            Measurement control,
            ArrowScan scan,
            Memory memory,
            FeatureSource features,
            double alpha,
            long seed) {
        Layout layout = sample.recording().layout();
        double response = memory.time()
                * (layout.kind().hasFrames() ? control.recording().layout().interval() / layout.interval() : 1);
        ArrowScan own = ArrowScan.of(control.recording(), response, features, Seeds.derive(seed, "control"));
        int count = scan.scales().size();
        int first = scan.firstBeyond(memory.time());
        TimeScale settled = scan.scales().stream()
                .filter(each -> each.isBeyond(memory.time(), layout))
                .findFirst()
                .orElse(TimeScale.RAW);
        List<Excess> excess = Excess.of(scan, own, settled, features);
        IntPredicate tainted = index -> excess.get(index).controlScore() > TAINTED_SCORE
                || (index < own.scales().size() && own.pValue(index) < TAINTED_P);
        List<Excess> telling = IntStream.range(first < count ? first : 0, count)
                .filter(index -> scan.pValue(index) < alpha)
                .mapToObj(excess::get)
                .toList();
        double score =
                telling.stream().mapToDouble(Excess::controlScore).average().orElse(0);
        boolean quiet = telling.stream().anyMatch(each -> each.factor() > TOO_QUIET);
        boolean silent =
                own.beyond(response, alpha).orElse(1) >= TAINTED_P && score < (quiet ? TAINTED_SCORE : SILENT_SCORE);
        // Only a guess at the response gives way to a control, and only to one that would have shown the sample's
        // arrow.
        boolean guessed = memory.source() == Memory.Source.ESTIMATED;
        OptionalInt scale = IntStream.range(0, count)
                .filter(index -> !tainted.test(index) && scan.canReach(index, alpha))
                .filter(index -> (silent && index == first)
                        || ((guessed || index >= first) && excess.get(index).pValue() < alpha))
                .findFirst();
        int reachable = guessed
                ? 0
                : (int) scan.scales().stream()
                        .filter(each -> !each.isBeyond(memory.time(), layout))
                        .count();
        // A control with the opposite arrow shows only that the instrument changes from one recording to the next.
        double pExcess = score < -2 * TAINTED_SCORE ? 1 : Excess.pValue(excess.subList(reachable, count));
        Verdict.Finding finding = finding(own, control, response, alpha);
        List<String> warnings = new ArrayList<>();
        Stream.concat(control.obstacles().stream(), control.data().reading().warnings().stream())
                .forEach(warning -> warnings.add("Control: " + warning));
        if (silent && pExcess >= alpha && scan.idealPValue() < alpha) {
            warnings.add(
                    "The control is too short, or moves too little, to show whether the sample's arrow of time is the instrument's.");
        }
        if (finding == Verdict.Finding.IRREVERSIBLE) {
            warnings.add(
                    "The control is itself irreversible beyond the instrument's response. The comparison assumes that the instrument did the same in both recordings, which drift or flow may not.");
        }
        return new ControlCheck(finding, pExcess, silent, scale, warnings);
    }

    private static Verdict.Finding finding(ArrowScan scan, Measurement control, double response, double alpha) {
        if (!control.obstacles().isEmpty() || !scan.canReach(0, alpha)) {
            return Verdict.Finding.INCONCLUSIVE;
        }
        if (scan.beyond(response, alpha).orElse(1) < alpha) {
            return Verdict.Finding.IRREVERSIBLE;
        }
        return scan.idealPValue() < alpha ? Verdict.Finding.INCONCLUSIVE : Verdict.Finding.NOT_DETECTED;
    }
}
