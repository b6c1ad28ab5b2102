package org.timearrow.runner.verdict;

import java.util.List;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.result.Row;

/**
 * The finding alone, for data that is judged hundreds of times. It is that of the same sign test and the same rules, but
 * no bound is computed, so none sets a limit, speaks with a p-value of its own or calls itself unreliable.
 */
public final class Rehearsal {
    private Rehearsal() {}

    /** Judges on the threads of the caller's pool, with the features that the estimators of these slots lend. */
    public static Verdict.Finding finding(Measurement data, List<Slot> bounds, double alpha, long seed) {
        Estimate none = Estimate.notApplicable("It only lends its features.");
        LentFeatures lent = new LentFeatures(
                bounds.stream()
                        .map(slot -> new Row(new Slot(slot.cell(), 0, slot.label(), slot.job()), none, 0))
                        .toList(),
                seed);
        Examination exam = Examination.of(data, lent.source(), alpha, seed);
        if (!lent.failures().isEmpty()) {
            throw new IllegalStateException(lent.failures().get(0));
        }
        Bounds<Row> silent = new Bounds<>(List.of(), row -> false);
        Judgement.Circumstances facts = new Judgement.Circumstances(
                data.recording().layout(), data.obstacles(), data.limitWithheld(), List.of());
        return Judgement.of(exam, silent, silent, List.of(), facts, alpha).finding();
    }
}
