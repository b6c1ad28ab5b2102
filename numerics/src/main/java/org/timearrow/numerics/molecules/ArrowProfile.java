package org.timearrow.numerics.molecules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.TraceOrigin;

/**
 * The held-out critic of each molecule, and along the time of a few long ones. The two halves of a piece share no
 * window, so their difference measures chance alone, and their agreement shows a real difference between molecules.
 */
public final class ArrowProfile {
    /** The arrow is followed along time in at most so many molecules, each in so many periods. */
    private static final int MOST_FOLLOWED = 8;

    private static final int MOST_PERIODS = 16;
    private static final int FEWEST_PERIODS = 6;

    /** A fold's own variance is eked out with that of all folds, as if from this many further stretches. */
    private static final int BORROWED = 4;

    /** What one molecule has in one unit. */
    private static final class Stretch {
        private final int unit;
        private final int fold;
        private CriticSum whole = CriticSum.NONE;
        private CriticSum early = CriticSum.NONE;
        private CriticSum late = CriticSum.NONE;
        private double duration;

        Stretch(int unit, int fold) {
            this.unit = unit;
            this.fold = fold;
        }

        boolean isHalved() {
            return early.time() > 0 && late.time() > 0;
        }
    }

    /** A molecule is known by one of its traces. */
    private record Course(int trace, List<Stretch> stretches) {}

    /** The mean rate under one fold's critic, and the variance of its sum in each unit of time. */
    private record Chance(double mean, double variance) {}

    private final Recording recording;
    private final int folds;
    private final Map<Map.Entry<Optional<Path>, String>, Course> molecules = new LinkedHashMap<>();

    public ArrowProfile(Recording recording, int folds) {
        this.recording = recording;
        this.folds = folds;
    }

    /** Adds a piece of a trace, with its two halves. Units come in rising order. */
    public void add(int trace, int unit, CriticSum whole, CriticSum early, CriticSum late, double duration) {
        if (whole.time() > 0) {
            TraceOrigin origin = recording.traces().get(trace).origin();
            List<Stretch> own = molecules
                    .computeIfAbsent(
                            Map.entry(origin.file(), origin.molecule()), key -> new Course(trace, new ArrayList<>(1)))
                    .stretches();
            if (own.isEmpty() || own.get(own.size() - 1).unit != unit) {
                own.add(new Stretch(unit, unit % folds));
            }
            Stretch stretch = own.get(own.size() - 1);
            stretch.whole = stretch.whole.plus(whole);
            stretch.early = stretch.early.plus(early);
            stretch.late = stretch.late.plus(late);
            stretch.duration += duration;
        }
    }

    /**
     * The lists {@code trace}, {@code arrow} and {@code stderr} with an entry for each molecule, the {@code periods} of
     * long ones, and the p-values {@code p_alike} and {@code p_steady} for there being no real difference among either.
     */
    public Value toValue() {
        List<Course> courses = List.copyOf(molecules.values());
        List<Chance> chances = chances(
                courses.stream().flatMap(course -> course.stretches().stream()).toList());
        List<Value.Mapping> periods = new ArrayList<>();
        List<double[]> alongTime = new ArrayList<>();
        for (Course course : courses.size() <= MOST_FOLLOWED ? courses : List.<Course>of()) {
            double excess = excess(course.stretches(), chances);
            double start = 0;
            for (List<Stretch> period : periods(course.stretches())) {
                double end = start
                        + period.stream()
                                .mapToDouble(stretch -> stretch.duration)
                                .sum();
                periods.add(Value.Mapping.EMPTY
                        .with("trace", course.trace())
                        .with("from", start)
                        .with("to", end)
                        .with("arrow", sum(period).rate())
                        .with("stderr", error(period, chances)));
                alongTime.add(residuals(period, chances, excess));
                start = end;
            }
        }
        List<double[]> byMolecule = courses.stream()
                .map(course -> residuals(course.stretches(), chances, 0))
                .toList();
        return Value.Mapping.EMPTY
                .with("trace", column(courses, Course::trace))
                .with("arrow", column(courses, course -> sum(course.stretches()).rate()))
                .with("stderr", column(courses, course -> error(course.stretches(), chances)))
                .with("periods", Value.of(periods))
                .with("p_alike", courses.size() < 2 ? 1 : Agreement.pValue(byMolecule))
                .with("p_steady", Agreement.pValue(alongTime));
    }

    private static Value column(List<Course> courses, ToDoubleFunction<Course> number) {
        return Value.of(courses.stream().mapToDouble(number).toArray());
    }

    private static List<List<Stretch>> periods(List<Stretch> stretches) {
        int count = Math.min(MOST_PERIODS, stretches.size() / 2);
        return IntStream.range(0, count < FEWEST_PERIODS ? 0 : count)
                .mapToObj(index ->
                        stretches.subList(index * stretches.size() / count, (index + 1) * stretches.size() / count))
                .toList();
    }

    /** Each fold has a critic of its own, and so its own mean and variance. */
    private List<Chance> chances(List<Stretch> all) {
        List<List<Stretch>> byFold = IntStream.range(0, folds)
                .mapToObj(fold ->
                        all.stream().filter(stretch -> stretch.fold == fold).toList())
                .toList();
        double pooled = byFold.stream()
                .flatMapToDouble(ArrowProfile::variances)
                .average()
                .orElse(0);
        return byFold.stream()
                .map(own -> new Chance(
                        sum(own).rate(),
                        (variances(own).sum() + BORROWED * pooled)
                                / (double) (variances(own).count() + BORROWED)))
                .toList();
    }

    /** Where most are too short for halves, the scatter between them is all that there is to go by. */
    private static DoubleStream variances(List<Stretch> fold) {
        List<Stretch> halved = fold.stream().filter(Stretch::isHalved).toList();
        double mean = sum(fold).rate();
        return 2 * halved.size() >= fold.size()
                ? halved.stream()
                        .mapToDouble(stretch ->
                                Math.pow(stretch.early.rate() - stretch.late.rate(), 2) * stretch.whole.time() / 4)
                : fold.stream().mapToDouble(stretch -> Math.pow(stretch.whole.rate() - mean, 2) * stretch.whole.time());
    }

    private static CriticSum sum(List<Stretch> stretches) {
        return stretches.stream().map(stretch -> stretch.whole).reduce(CriticSum.NONE, CriticSum::plus);
    }

    private static double error(List<Stretch> stretches, List<Chance> chances) {
        double variance = stretches.stream()
                .mapToDouble(stretch -> chances.get(stretch.fold).variance() * stretch.whole.time())
                .sum();
        return Math.sqrt(variance) / sum(stretches).time();
    }

    /** The rate by which they exceed the means of their folds. */
    private static double excess(List<Stretch> stretches, List<Chance> chances) {
        double expected = stretches.stream()
                .mapToDouble(stretch -> chances.get(stretch.fold).mean() * stretch.whole.time())
                .sum();
        CriticSum sum = sum(stretches);
        return (sum.critic() - expected) / sum.time();
    }

    private static double[] residuals(List<Stretch> stretches, List<Chance> chances, double excess) {
        return stretches.stream()
                .filter(Stretch::isHalved)
                .flatMapToDouble(stretch -> DoubleStream.of(stretch.early.rate(), stretch.late.rate())
                        .map(rate -> (rate - chances.get(stretch.fold).mean() - excess) * stretch.whole.time()))
                .toArray();
    }
}
