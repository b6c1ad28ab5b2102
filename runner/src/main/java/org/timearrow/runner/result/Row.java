package org.timearrow.runner.result;

import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.runner.Result;
import org.timearrow.runner.plan.Slot;

/**
 * A slot of the plan with its estimate.
 *
 * @param seconds how long the estimate took
 */
public record Row(Slot slot, Estimate estimate, double seconds) implements Result {
    public Row {
        if (slot.job().source().truth().orElse(0) == Double.POSITIVE_INFINITY) {
            estimate = estimate.toBuilder()
                    .warning(
                            "The model has a transition without a reverse, so its true entropy production is infinite.")
                    .build();
        }
    }

    @Override
    public Value.Mapping cell() {
        return slot.cell();
    }

    @Override
    public int replicate() {
        return slot.replicate();
    }

    @Override
    public String estimator() {
        return slot.job().estimator().installed().id();
    }

    @Override
    public String label() {
        return slot.label();
    }

    @Override
    public Guarantee guarantee() {
        return slot.job().estimator().provider().guarantee();
    }

    @Override
    public String unit() {
        return slot.job().source().unit();
    }

    @Override
    public OptionalDouble truth() {
        return slot.job().source().truth().stream().filter(Double::isFinite).findAny();
    }
}
