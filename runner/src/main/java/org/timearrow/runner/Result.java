package org.timearrow.runner;

import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;

/** One estimator's answer in one cell of a run. Only timearrow implements this, so it may gain methods. */
public interface Result {
    /** The swept values, by their keys in the scenario; the key "case" names one of its cases. */
    Value.Mapping cell();

    /** The replicate, from 0. */
    int replicate();

    /** The id of the estimator. */
    String estimator();

    /** Its label in the scenario. */
    String label();

    /** What its value promises. */
    Guarantee guarantee();

    /** The value with its errors, warnings and details. */
    Estimate estimate();

    /** The unit of the value and the truth, such as "kB/s". */
    String unit();

    /** The true entropy production rate, where a model states a finite one. */
    OptionalDouble truth();
}
