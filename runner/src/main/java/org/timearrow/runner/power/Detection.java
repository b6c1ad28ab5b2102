package org.timearrow.runner.power;

import java.util.List;
import java.util.OptionalDouble;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.CleanStage;
import org.timearrow.runner.data.SimulatedData;
import org.timearrow.runner.plan.Choice;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.text.Sha256;
import org.timearrow.runner.verdict.Rehearsal;

/**
 * The verdict on one simulated experiment in the form of an estimator, so that it is stored, resumed and sent to a cluster
 * like any other job. Its value is 1 if the finding is irreversible, and otherwise 0.
 *
 * @param bounds the slots of that experiment, whose estimators lend their features
 */
record Detection(List<Slot> bounds, OptionalDouble response, double alpha, CleanStage cleaning) implements Estimator {
    private static final String FINDING = "finding";

    /** Its place in a plan; {@code cleaners} identifies their code. */
    Slot slot(String cleaners) {
        Slot first = bounds.get(0);
        String key =
                Sha256.of(id() + bounds.stream().map(slot -> slot.job().key()).toList() + response + alpha + cleaners);
        Choice<Estimator> choice = new Choice<>(
                new Installed<>(Spi.ESTIMATOR, id(), this, Origin.of(Detection.class)),
                Settings.of(List.of()),
                Node.Table.empty(id()));
        return new Slot(
                first.cell(), first.replicate(), id(), new Job(key, first.job().source(), choice));
    }

    static boolean found(Row row, Verdict.Finding finding) {
        return Value.of(finding.id()).equals(row.estimate().details().entries().get(FINDING));
    }

    @Override
    public String id() {
        return "verdict";
    }

    @Override
    public String description() {
        return "Whether the verdict finds the recording irreversible";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.MODEL_DEPENDENT;
    }

    @Override
    public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
        Verdict.Finding finding =
                Rehearsal.finding(SimulatedData.measured(recording, response, cleaning), bounds, alpha, context.seed());
        return Estimate.of(finding == Verdict.Finding.IRREVERSIBLE ? 1 : 0)
                .detail(FINDING, Value.of(finding.id()))
                .build();
    }

    @Override
    public boolean understands(Layout layout) {
        return true;
    }
}
