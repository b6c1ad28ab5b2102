package org.timearrow.runner.verdict;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.FeatureEstimator;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.estimation.EstimateStage;
import org.timearrow.runner.estimation.LocalExecution;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.molecules.CriticShares;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scale.TimeScale;
import org.timearrow.runner.scenario.Scenario;

/** The fourth stage: tests measured data for an arrow of time, and has the bounds computed beyond the instrument's reach. */
public final class JudgeStage {
    private final EstimateStage estimates;
    private final LocalExecution threads;
    private final Progress progress;

    @Inject
    JudgeStage(EstimateStage estimates, LocalExecution threads, Progress progress) {
        this.estimates = estimates;
        this.threads = threads;
        this.progress = progress;
    }

    /** If the data is measured, adds the verdict, and rows for the scale that it rests on. */
    public Outcome judge(Plan plan, List<Row> rows) throws IOException {
        if (plan.measurement().isEmpty()) {
            return new Outcome(plan, rows, Optional.empty());
        }
        Measurement data = plan.measurement().get();
        Layout layout = data.recording().layout();
        double alpha = plan.scenario().get(Scenario.ALPHA);
        long seed = Seeds.derive(plan.scenario().seed(), "verdict");
        Set<String> seen = new HashSet<>();
        List<Row> distinct =
                rows.stream().filter(row -> seen.add(row.slot().job().key())).toList();
        List<String> remarks = new ArrayList<>(data.data().reading().warnings());
        List<Row> bounds = eligible(with(Guarantee.LOWER_BOUND, distinct), data.recording(), remarks);
        LentFeatures lent = new LentFeatures(bounds, seed);
        Examination exam = bounds.isEmpty()
                ? Examination.none(Memory.of(data))
                : threads.compute(() -> Examination.of(data, lent.source(), alpha, seed));
        remarks.addAll(lent.failures());
        if (exam.memory().source() == Memory.Source.FILE
                && !exam.memory().evidence().isEmpty()) {
            remarks.add(exam.memory().evidence());
        }
        if (!bounds.isEmpty()) {
            exam.memory().remark(layout).ifPresent(progress::notice);
        }
        Predicate<Row> ownVoice =
                row -> !(row.slot().job().estimator().provider() instanceof FeatureEstimator && exam.complete());
        boolean asRecorded = exam.scale().filter(scale -> scale.width() == 0).isPresent() && exam.covered() == 0;
        boolean wanted = exam.decisive(exam.beyond()).orElse(1) < alpha
                || bounds.stream().anyMatch(ownVoice);
        List<Row> further = exam.scale().isPresent() && wanted && !asRecorded
                ? atScale(plan, bounds, data.recording(), exam.scale().get(), exam.covered(), seed)
                : List.of();
        CriticShares.among(Stream.concat(bounds.stream(), further.stream()).toList())
                .ifPresent(shares -> remarks.addAll(shares.remarks()));
        Verdict verdict = Judgement.of(
                exam,
                new Bounds<>(bounds, ownVoice),
                new Bounds<>(asRecorded ? bounds : further, ownVoice),
                with(Guarantee.MODEL_DEPENDENT, distinct),
                new Judgement.Circumstances(
                        layout,
                        data.obstacles(),
                        data.limitWithheld(),
                        remarks,
                        threads.compute(() -> HiddenVerdict.of(data, alpha, seed))),
                alpha);
        List<Row> all = Stream.concat(rows.stream(), further.stream())
                .map(row -> data.limitWithheld()
                        .map(reason -> disowned(row, reason))
                        .orElse(row))
                .toList();
        return new Outcome(plan, all, Optional.of(verdict));
    }

    /** A bound that does not apply may lie far above the truth, so its own row must not say "ok" either. */
    private static Row disowned(Row row, String reason) {
        if (row.guarantee() == Guarantee.MODEL_DEPENDENT
                || row.estimate().value().isEmpty()) {
            return row;
        }
        return new Row(row.slot(), row.estimate().toBuilder().unreliable(reason).build(), row.seconds());
    }

    private static List<Row> with(Guarantee guarantee, List<Row> rows) {
        return rows.stream().filter(row -> row.guarantee() == guarantee).toList();
    }

    private static List<Row> eligible(List<Row> bounds, Recording recording, List<String> remarks) {
        if (recording.traces().stream()
                .noneMatch(trace -> trace.origin().group().isPresent())) {
            return bounds;
        }
        bounds.stream()
                .filter(row -> !allowsForInstrument(row))
                .forEach(
                        row -> remarks.add(
                                row.label()
                                        + ": It takes every trace as independent, which tracks that share a stage are not, so the verdict does not use it."));
        return bounds.stream().filter(JudgeStage::allowsForInstrument).toList();
    }

    private static boolean allowsForInstrument(Row row) {
        return row.slot().job().estimator().provider().allowsForInstrument();
    }

    private List<Row> atScale(Plan plan, List<Row> bounds, Recording raw, TimeScale scale, double response, long seed)
            throws IOException {
        Recording coarse = scale.of(raw, response, seed);
        Layout layout = coarse.layout();
        String making = scale + " with a response of " + response + " and the seed " + seed;
        String suffix = "@" + Figures.number(scale.width()) + layout.timeUnit();
        List<Slot> slots = bounds.stream()
                .map(row -> row.slot().on(coarse, making, row.label() + suffix))
                .toList();
        return estimates.estimate(plan, slots).stream()
                .map(row -> {
                    Estimate.Builder estimate = allowsForInstrument(row)
                            ? row.estimate().toBuilder()
                            : ShortestWindow.shrunk(row.estimate(), coarse);
                    return new Row(
                            row.slot(),
                            estimate.detail("scale", scale.width())
                                    .detail("response", layout.response())
                                    .build(),
                            row.seconds());
                })
                .toList();
    }
}
