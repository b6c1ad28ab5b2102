package org.timearrow.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Chooses the range of an axis, and whether it is logarithmic, from what it has to show. */
public final class Scales {
    /** Below this share of the largest value, a number is the rounding error of a zero. */
    private static final double ROUNDING = 1e-12;

    /** How many times the range of the sound values an interval or an unreliable value may add to it. */
    private static final double STRETCH = 1;

    private Scales() {}

    /** The axis of a parameter: logarithmic if its values span a decade and are spread more evenly so. */
    public static Axis ofParameter(String title, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().distinct().toArray();
        double first = sorted[0];
        double last = sorted[sorted.length - 1];
        if (first > 0
                && last >= 10 * first
                && widestGap(Arrays.stream(sorted).map(StrictMath::log).toArray()) < widestGap(sorted)) {
            return Axis.log(title, first, last);
        }
        Axis axis = Axis.around(title, first, last);
        return Arrays.stream(sorted).allMatch(value -> value == Math.rint(value)) ? axis.whole() : axis;
    }

    private static double widestGap(double[] sorted) {
        return IntStream.range(1, sorted.length)
                        .mapToDouble(index -> sorted[index] - sorted[index - 1])
                        .max()
                        .orElse(0)
                / (sorted[sorted.length - 1] - sorted[0]);
    }

    /**
     * The axis of estimates: logarithmic if nearly all are positive, they span two decades and a linear axis would
     * flatten most of them.
     */
    public static Axis ofEstimates(String title, List<Dot> dots, double[] references) {
        List<Dot> sound = sound(dots);
        double[] values = sorted(sound.stream().mapToDouble(Dot::value));
        double[] held = sorted(DoubleStream.concat(Arrays.stream(values), Arrays.stream(references)));
        if (values.length == 0) {
            return linearOfEstimates(title, dots, references);
        }
        double most = held[held.length - 1];
        DoublePredicate positive = value -> value > 0 && value > ROUNDING * most;
        double least = Arrays.stream(held).filter(positive).min().orElse(Double.NaN);
        boolean suits = most >= 100 * least
                && values[(values.length - 1) / 2] < most / 8
                && positive.test(values[values.length / 10])
                && Arrays.stream(references).filter(Double::isFinite).allMatch(positive);
        if (!suits) {
            return linearOfEstimates(title, dots, references);
        }
        DoubleSummaryStatistics reach = reach(dots).filter(positive).summaryStatistics();
        return Axis.log(
                title,
                Math.max(Math.min(least, reach.getMin()), least / 10),
                Math.min(Math.max(most, reach.getMax()), most * 10));
    }

    /** A linear axis that holds zero, every sound value and every reference. */
    public static Axis linearOfEstimates(String title, List<Dot> dots, double[] references) {
        double[] held =
                sorted(DoubleStream.concat(sound(dots).stream().mapToDouble(Dot::value), Arrays.stream(references)));
        if (held.length == 0) {
            return Axis.around(title, 0, 1);
        }
        double least = Math.min(0, held[0]);
        double most = Math.max(0, held[held.length - 1]);
        // Values that are all within their errors of zero are best seen with the whole of those errors.
        double typicalError = median(dots.stream().mapToDouble(dot -> dot.high() - dot.low()));
        double room = STRETCH * Math.max(most - least, 2 * typicalError);
        DoubleSummaryStatistics reach = reach(dots).summaryStatistics();
        return Axis.around(
                title,
                Math.max(Math.min(least, reach.getMin()), least - room),
                Math.min(Math.max(most, reach.getMax()), most + room));
    }

    /** The dots that are ok or, if none is, all. */
    private static List<Dot> sound(List<Dot> dots) {
        List<Dot> sound = dots.stream()
                .filter(dot -> !dot.unreliable() && !dot.isMissing())
                .toList();
        return sound.isEmpty() ? dots : sound;
    }

    /** What an axis should hold if it can: every value, and the sound intervals. */
    private static DoubleStream reach(List<Dot> dots) {
        return DoubleStream.concat(
                        dots.stream().mapToDouble(Dot::value),
                        sound(dots).stream().flatMapToDouble(dot -> DoubleStream.of(dot.low(), dot.high())))
                .filter(Double::isFinite);
    }

    /** A linear axis for samples, which leaves out rare far outliers. */
    public static Axis ofSamples(String title, double[] samples) {
        double[] sorted = sorted(Arrays.stream(samples));
        if (sorted.length == 0) {
            return Axis.around(title, 0, 1);
        }
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        double from = sorted[sorted.length / 100];
        double to = sorted[sorted.length - 1 - sorted.length / 100];
        double room = to > from ? 0.3 * (to - from) : Double.POSITIVE_INFINITY;
        return Axis.around(title, Math.max(least, from - room), Math.min(most, to + room))
                .compact();
    }

    private static double median(DoubleStream numbers) {
        double[] sorted = sorted(numbers);
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    private static double[] sorted(DoubleStream numbers) {
        return numbers.filter(Double::isFinite).sorted().toArray();
    }
}
