package org.timearrow.formats.roles;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the first values of a column look like.
 *
 * @param values those values, NaN where one is missing; for a column of names, their indices
 * @param named whether the column holds names instead of numbers
 */
public record Shape(double[] values, boolean named) {
    /** More whole numbers than this are taken for counts rather than states. */
    public static final int MOST_GUESSED_STATES = 32;

    private DoubleStream present() {
        return Arrays.stream(values).filter(Double::isFinite);
    }

    private double[] steps() {
        return IntStream.range(1, values.length)
                .mapToDouble(row -> values[row] - values[row - 1])
                .filter(Double::isFinite)
                .toArray();
    }

    /** Whether every value is missing. */
    public boolean isEmpty() {
        return present().findAny().isEmpty();
    }

    /** Whether all values are whole numbers. */
    public boolean isWhole() {
        return present().allMatch(value -> value == Math.rint(value));
    }

    /** Numbers, none of them negative. */
    public boolean isPositive() {
        return !named && present().allMatch(value -> value >= 0);
    }

    /** Names, or a few small whole numbers. */
    public boolean isSymbolic() {
        return named
                || (isWhole()
                        && present().allMatch(value -> value >= -1 && value < 100)
                        && present().distinct().count() <= MOST_GUESSED_STATES);
    }

    /** Small photon counts, which take many values and whose steps are mostly shot noise. */
    boolean isCounts() {
        return isPositive() && isWhole() && present().distinct().count() > 8 && stepCorrelation(this, 1) < -0.1;
    }

    /** A few whole numbers that come back again and again, as no track's coordinate does. */
    boolean hopsAmongFew() {
        long distinct = present().distinct().count();
        return isSymbolic()
                && distinct <= 8
                && Arrays.stream(steps()).filter(step -> step != 0).count() > 5 * distinct;
    }

    /** Enough rows to tell that none repeats the one before, as in a list of dwells. */
    boolean listsChanges() {
        return values.length >= 20 && alwaysChanges();
    }

    /** Many steps equal the shortest, as with frames of which some are missing, but never with photons. */
    boolean skipsFrames() {
        double[] steps = steps();
        double shortest = Arrays.stream(steps).filter(step -> step > 0).min().orElse(1);
        long single = Arrays.stream(steps)
                .filter(step -> Math.abs(step / shortest - 1) < 0.05)
                .count();
        return steps.length >= 50 && single > 0.4 * steps.length;
    }

    /** Several values, all the same. */
    boolean isConstant() {
        return present().count() > 1 && present().distinct().count() == 1;
    }

    boolean repeats() {
        return 2 * present().distinct().count() <= values.length;
    }

    boolean alwaysChanges() {
        return Arrays.stream(steps()).filter(step -> step == 0).count() <= values.length / 50;
    }

    /** Rises from row to row, but for the odd tie or restart. */
    public boolean isRising() {
        double[] steps = steps();
        long rising = Arrays.stream(steps).filter(step -> step > 0).count();
        return !named && steps.length > 0 && rising >= (isEven() ? 0.75 : 0.9) * steps.length;
    }

    /** Most steps are about the same. */
    boolean isEven() {
        double[] steps = steps();
        Arrays.sort(steps);
        double median = steps.length == 0 ? 0 : steps[steps.length / 2];
        long near = Arrays.stream(steps)
                .filter(step -> Math.abs(step - median) < 0.4 * median)
                .count();
        return near > 0.7 * steps.length;
    }

    /** Many values that rise in exactly equal steps, as no measurement does. */
    boolean isAxis() {
        double[] steps = steps();
        return !named
                && steps.length >= 20
                && Arrays.stream(steps).allMatch(step -> Math.abs(step - steps[0]) < 1e-3 * steps[0]);
    }

    /** Whether this repeats a column of rising times, as far as it goes. */
    boolean copies(Shape times) {
        return times.isRising() && length() > 2 && Arrays.equals(values, 0, length(), times.values, 0, length());
    }

    /** The root mean square of the steps. */
    double stepSize() {
        return Math.sqrt(
                Arrays.stream(steps()).map(step -> step * step).average().orElse(0));
    }

    /** Whole numbers or names in blocks, none of which comes back. */
    boolean isBlockwise() {
        long blocks = 1 + Arrays.stream(steps()).filter(step -> step != 0).count();
        return isWhole() && blocks == present().distinct().count() && values.length >= 2 * blocks;
    }

    /** The correlation of this column's steps with those of another, so many rows later. */
    double stepCorrelation(Shape other, int lag) {
        double product = 0;
        double own = 0;
        double others = 0;
        for (int row = 1; row + lag < Math.min(values.length, other.values.length); row++) {
            double step = values[row] - values[row - 1];
            double otherStep = other.values[row + lag] - other.values[row + lag - 1];
            if (Double.isFinite(step + otherStep)) {
                product += step * otherStep;
                own += step * step;
                others += otherStep * otherStep;
            }
        }
        return product == 0 ? 0 : product / Math.sqrt(own * others);
    }

    /** The rows up to the last value. */
    private int length() {
        int length = values.length;
        while (length > 0 && Double.isNaN(values[length - 1])) {
            length--;
        }
        return length;
    }

    /**
     * Whether the columns are the same quantity for different lengths of time. The channels of one trace would end together
     * with a neighbour, and a column of notes or fits would mostly be of another size.
     */
    static boolean areRagged(List<Shape> columns) {
        int[] lengths = columns.stream().mapToInt(Shape::length).toArray();
        boolean loner = IntStream.range(0, lengths.length)
                .anyMatch(i -> IntStream.of(i - 1, i + 1)
                        .allMatch(next ->
                                next < 0 || next == lengths.length || Math.abs(lengths[next] - lengths[i]) >= 5));
        return columns.size() > 1
                && loner
                && columns.stream()
                        .allMatch(column -> !column.named
                                && !column.isRising()
                                && column.present().count() == column.length()
                                && column.resembles(columns.get(0)));
    }

    private boolean resembles(Shape other) {
        double ratio = present().map(Math::abs).average().orElse(0)
                / other.present().map(Math::abs).average().orElse(0);
        return ratio > 0.1 && ratio < 10;
    }

    double mean() {
        return present().average().orElse(0);
    }

    /**
     * Whether the columns are donor and acceptor of one molecule after another: the steps of the two in a pair mirror each
     * other, and those of neighbours from different pairs do not.
     */
    public static boolean arePairs(List<Shape> columns) {
        int pairs = columns.size() / 2;
        if (pairs < 2 || columns.size() % 2 != 0 || columns.stream().anyMatch(Shape::named)) {
            return false;
        }
        double within = 0;
        double between = 0;
        double total = 0;
        long steps = 0;
        for (int first = 0; first < columns.size(); first += 2) {
            Shape donor = columns.get(first);
            Shape acceptor = columns.get(first + 1);
            within += donor.stepCorrelation(acceptor, 0) / pairs;
            between += acceptor.stepCorrelation(columns.get((first + 2) % columns.size()), 0) / pairs;
            total += (donor.mean() + acceptor.mean()) / pairs;
            steps += donor.steps().length;
        }
        return total > 2 && within < -6 / Math.sqrt((double) steps) && Math.abs(between) < -within / 3;
    }
}
