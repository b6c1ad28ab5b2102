package org.timearrow.api;

/**
 * The numbers that a parameter accepts.
 *
 * @param min the lower end, or negative infinity
 * @param minExcluded whether the lower end itself is refused
 * @param max the upper end, which is accepted, or positive infinity
 */
public record Range(double min, boolean minExcluded, double max) {
    /** Every finite number. */
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY);

    /** Whether the number is accepted. */
    public boolean contains(double number) {
        return Double.isFinite(number) && (minExcluded ? number > min : number >= min) && number <= max;
    }

    /** The range in words, such as "at least 0 and at most 0.5"; empty for {@link #ANY}. */
    @Override
    public String toString() {
        String low = Double.isFinite(min) ? (minExcluded ? "above " : "at least ") + Value.of(min) : "";
        String high = Double.isFinite(max) ? "at most " + Value.of(max) : "";
        return low.isEmpty() || high.isEmpty() ? low + high : low + " and " + high;
    }
}
