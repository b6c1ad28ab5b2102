package org.timearrow.api.estimate;

/**
 * A family of features that are tested together. Small families find weak arrows of time.
 *
 * @param family its name
 * @param weight its claim on the level of the test, above 0: 1 if it is often the best, 0.1 for a long shot
 * @param sums a row for each unit, with the sum of each feature in it; nobody may change them afterwards
 * @param unfeignable whether no filter, lag or delay can give them a mean, as for a velocity; they then count at every scale
 * @since 0.2
 */
public record Features(String family, double weight, double[][] sums, boolean unfeignable) {
    /** A family that an instrument can feign. */
    public Features(String family, double weight, double[][] sums) {
        this(family, weight, sums, false);
    }

    /** Checks the weight. */
    public Features {
        if (!(weight > 0 && weight <= 1)) {
            throw new IllegalArgumentException("the family " + family + " has the weight " + weight);
        }
    }
}
