package org.timearrow.runner.plan;

import org.timearrow.api.Value;

/** The place of one result. Slots that differ only in the settings of other estimators share their job. */
public record Slot(Value.Mapping cell, int replicate, String label, Job job) {}
