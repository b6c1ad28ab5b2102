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
        boolean silent = IntStream.range(first, count).noneMatch(tainted)
                && IntStream.range(first, count)
                        .filter(index -> scan.pValue(index) < alpha)
                        .allMatch(index -> excess.get(index).controlScore() < SILENT_SCORE);
        // Only a guess at the response gives way to a control, and only to one that would have shown the sample's
        // arrow.
        boolean guessed = memory.source() == Memory.Source.ESTIMATED;
        OptionalInt scale = IntStream.range(0, count)
                .filter(index -> !tainted.test(index) && scan.canReach(index, alpha))
                .filter(index -> (silent && index == first)
                        || ((guessed || index >= first) && excess.get(index).pValue() < alpha))
                .findFirst();
        double pExcess = Excess.pValue(excess);
        List<String> warnings = new ArrayList<>();
        Stream.concat(control.obstacles().stream(), control.data().reading().warnings().stream())
                .forEach(warning -> warnings.add("Control: " + warning));
        if (silent && pExcess >= alpha && scan.idealPValue() < alpha) {
            warnings.add(
                    "The control is too short, or moves too little, to show whether the sample's arrow of time is the instrument's.");
        }
        return new ControlCheck(finding(own, control, response, alpha), pExcess, silent, scale, warnings);
    }

    private static Verdict.Finding finding(ArrowScan scan, Measurement control, double response, double alpha) {
        if (!control.obstacles().isEmpty() || !scan.canReach(0, alpha)) {
            return Verdict.Finding.INCONCLUSIVE;
        }
        if (scan.pValue(scan.firstBeyond(response), scan.scales().size()) < alpha) {
            return Verdict.Finding.IRREVERSIBLE;
        }
        return scan.idealPValue() < alpha ? Verdict.Finding.INCONCLUSIVE : Verdict.Finding.NOT_DETECTED;
    }
}
