package org.timearrow.api.estimate;

/**
 * A family of features that are tested together. Small families find weak arrows of time.
 *
 * @param family its name
 * @param weight its claim on the level of the test, above 0: 1 if it is often the best, 0.1 for a long shot
 * @param sums a row for each unit, with the sum of each feature in it; nobody may change them afterwards
 * @since 0.2
 */
public record Features(String family, double weight, double[][] sums) {
    /** Checks the weight. */
    public Features {
        if (!(weight > 0 && weight <= 1)) {
            throw new IllegalArgumentException("the family " + family + " has the weight " + weight);
        }
    }
}
