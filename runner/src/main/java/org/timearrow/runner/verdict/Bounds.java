package org.timearrow.runner.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.Result;

/**
 * The lower bounds at one scale. Having tried m tests, it multiplies the smallest p-value by m, and having tried m bounds
 * it takes each lower limit at 5 % / m (Bonferroni), which holds however they are correlated.
 *
 * @param ownVoice whether a bound's own p-value counts; if not, it was heard through its features in the sign test
 */
record Bounds<R extends Result>(List<R> results, Predicate<R> ownVoice) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double SUGGESTIVE = 0.05;

    /** The p-value of the sign test, if there is one, together with the reliable bounds. */
    OptionalDouble pValue(OptionalDouble signs) {
        List<R> heard = tests().filter(ownVoice).toList();
        int tried = heard.size() + (signs.isPresent() ? 1 : 0);
        return DoubleStream.concat(
                        signs.stream(), heard.stream().filter(Bounds::isSound).mapToDouble(Bounds::pOf))
                .map(p -> Math.min(1, tried * p))
                .min();
    }

    /** Why to doubt an arrow of time, if only bounds that call themselves unreliable see one. */
    Optional<String> doubt() {
        List<R> seeing = tests().filter(result -> pOf(result) < SUGGESTIVE).toList();
        return seeing.isEmpty() || seeing.stream().anyMatch(Bounds::isSound)
                ? Optional.empty()
                : Optional.of(String.join(" ", new Bounds<>(seeing, ownVoice).warnings()));
    }

    /** Whether an unreliable bound is significant by itself. */
    boolean hasDoubtedArrow(double alpha) {
        return tests().filter(ownVoice).anyMatch(result -> !isSound(result) && tests().count() * pOf(result) < alpha);
    }

    /** The best one-sided 95 % lower limit, or 0. */
    double limit() {
        long tried = tests().count();
        return tests().filter(Bounds::isSound)
                .mapToDouble(result -> lowerLimit(result.estimate(), tried))
                .reduce(0, Math::max);
    }

    /** Rescales the lower half of the interval, which stands at 2.5 %, to 5 % / m. */
    private static double lowerLimit(Estimate estimate, long tried) {
        double value = estimate.value().orElseThrow();
        double scale =
                NORMAL.inverseCumulativeProbability(0.05 / (double) tried) / NORMAL.inverseCumulativeProbability(0.025);
        return value - scale * (value - estimate.low().orElseThrow());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Result result : results) {
            result.estimate().warnings().forEach(warning -> warnings.add(result.label() + ": " + warning));
            if (result.estimate().value().isPresent() && !isTest(result)) {
                warnings.add(result.label() + ": It gives no p-value and interval, so the verdict does not use it.");
            }
        }
        return warnings;
    }

    private Stream<R> tests() {
        return results.stream().filter(Bounds::isTest);
    }

    private static boolean isTest(Result result) {
        Estimate estimate = result.estimate();
        return estimate.value().isPresent()
                && estimate.pValue().isPresent()
                && estimate.low().isPresent();
    }

    private static boolean isSound(Result result) {
        return result.estimate().status() == Status.OK;
    }

    private static double pOf(Result result) {
        return result.estimate().pValue().orElseThrow();
    }
}
