package org.timearrow.runner.arrow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;

/**
 * Asks whether coordinates circulate no more than a delay between them would make them. A delay δ turns b into b − δ ḃ,
 * so a pair sweeps area at the rate δ ⟨ȧ ḃ⟩. Smoothing need not fade that, since it also takes away the noise that hides
 * it; but its size gives it away.
 */
final class Delays {
    /** A velocity from two frames, or from a leapfrog step, is half a frame late. In noise that acts like up to two. */
    private static final double VELOCITY_FRAMES = 3;

    /** The level at which a pair circulates, and that at which it does so beyond any delay. */
    private static final double NOTICED = 0.05;

    private static final double BEYOND = 0.01;

    /** The current of a pair in standard errors, and what is left of it after the longest delay. */
    private record Current(double whole, double left) {}

    /** One coordinate of one unit, with its rate of change in each frame. */
    private record Course(double[] values, double[] rates) {}

    private Delays() {}

    /**
     * Whether a delay accounts for the clearest current at a scale, and no other current is beyond one.
     *
     * @param frame the interval of the recording as it is
     */
    static boolean explain(BlindUnits units, double response, double frame) {
        if (units.axes() < 2 || (response == 0 && units.layout().odd().isEmpty())) {
            return false;
        }
        List<Current> currents = new ArrayList<>();
        // A free track shows its circulation more clearly in its steps than in its places.
        for (boolean steps : new boolean[] {false, true}) {
            List<List<Course>> courses = IntStream.range(0, units.axes())
                    .mapToObj(axis -> units.pieces().stream()
                            .map(unit -> course(unit, axis, steps))
                            .toList())
                    .toList();
            for (int one = 0; one < units.axes(); one++) {
                for (int other = 0; other < one; other++) {
                    Layout layout = units.layout();
                    boolean mixed = layout.isOdd(one) != layout.isOdd(other);
                    double delay = Math.max(response, mixed ? VELOCITY_FRAMES * frame : 0) / layout.interval();
                    currents.add(current(courses.get(one), courses.get(other), units.signs(), mixed, delay));
                }
            }
        }
        TDistribution chance = new TDistribution(null, units.count() - 1.0);
        double noticed = -chance.inverseCumulativeProbability(NOTICED / 2 / currents.size());
        double beyond = -chance.inverseCumulativeProbability(BEYOND / 2 / currents.size());
        Current clearest = currents.stream()
                .max(Comparator.comparingDouble(Current::whole))
                .orElseThrow();
        return clearest.whole() > noticed
                && clearest.left() < clearest.whole() / 2
                && currents.stream().allMatch(current -> current.left() < beyond);
    }

    /** The inner frames of all pieces, each piece taken from its own mean. */
    private static Course course(List<Chunk> unit, int axis, boolean steps) {
        int lost = steps ? 3 : 2;
        int frames = unit.stream()
                .mapToInt(piece -> Math.max(0, piece.capacity() - lost))
                .sum();
        Course course = new Course(new double[frames], new double[frames]);
        int frame = 0;
        for (Chunk piece : unit) {
            double[] places = piece.values(axis);
            double[] series = steps
                    ? IntStream.range(1, places.length)
                            .mapToDouble(at -> places[at] - places[at - 1])
                            .toArray()
                    : places;
            double mean = StatUtils.mean(series);
            for (int at = 1; at + 1 < series.length; at++, frame++) {
                course.values[frame] = series[at] - mean;
                course.rates[frame] = (series[at + 1] - series[at - 1]) / 2;
            }
        }
        return course;
    }

    /** Between an odd signal and an ordinary one it is the product that has a direction, and a delay moves area into it. */
    private static Current current(
            List<Course> ones, List<Course> others, double[] signs, boolean mixed, double delay) {
        double[] current = new double[signs.length];
        double[] feigned = new double[signs.length];
        for (int unit = 0; unit < signs.length; unit++) {
            Course a = ones.get(unit);
            Course b = others.get(unit);
            double area = (Matrices.dot(a.values, b.rates) - Matrices.dot(b.values, a.rates)) / 2;
            current[unit] = signs[unit] * (mixed ? Matrices.dot(a.values, b.values) : area);
            feigned[unit] = delay * (mixed ? area : Matrices.dot(a.rates, b.rates));
        }
        double sense = Math.signum(Matrices.sum(current));
        double other = Math.signum(Matrices.sum(feigned));
        double[] left = new double[signs.length];
        Arrays.setAll(left, unit -> sense * current[unit] - other * feigned[unit]);
        return new Current(Math.abs(score(current)), score(left));
    }

    /** The mean in standard errors; 0 for a coordinate that never changes. */
    private static double score(double[] sums) {
        double score = StatUtils.mean(sums) / Math.sqrt(StatUtils.variance(sums) / sums.length);
        return Double.isNaN(score) ? 0 : score;
    }
}
