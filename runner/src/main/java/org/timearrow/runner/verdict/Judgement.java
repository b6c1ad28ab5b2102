package org.timearrow.runner.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.Result;
import org.timearrow.runner.Verdict;

/**
 * The verdict that the lower bounds support. Having tried m of them, it multiplies the smallest p-value by m and takes
 * each lower limit at 5 % / m (Bonferroni), which holds however the bounds are correlated.
 *
 * @param reason why the data cannot tell, if the finding is inconclusive
 */
record Judgement(
        Verdict.Finding finding,
        OptionalDouble pValue,
        double atLeast,
        String unit,
        List<String> warnings,
        String reason)
        implements Verdict {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /**
     * Judges distinct results.
     *
     * @param obstacles reasons why an arrow of time would not be the molecule's
     * @param remarks further warnings to pass on
     */
    static Verdict of(List<? extends Result> results, double alpha, List<String> obstacles, List<String> remarks) {
        String unit = results.get(0).unit();
        List<? extends Result> bounds = results.stream()
                .filter(result -> result.guarantee() == Guarantee.LOWER_BOUND)
                .toList();
        List<? extends Result> tried = bounds.stream().filter(Judgement::isTest).toList();
        List<? extends Result> sound = tried.stream()
                .filter(result -> result.estimate().status() == Status.OK)
                .toList();
        List<String> warnings = Stream.of(obstacles, warnings(bounds), remarks)
                .flatMap(List::stream)
                .distinct()
                .toList();
        OptionalDouble soundP = pValue(sound, tried.size());
        OptionalDouble anyP = pValue(tried, tried.size());
        if (soundP.orElse(1) < alpha && obstacles.isEmpty()) {
            double limit = sound.stream()
                    .mapToDouble(result -> lowerLimit(result.estimate(), tried.size()))
                    .max()
                    .orElseThrow();
            return new Judgement(Finding.IRREVERSIBLE, soundP, Math.max(0, limit), unit, warnings, "");
        }
        if (soundP.isPresent() && anyP.orElseThrow() >= alpha && obstacles.isEmpty()) {
            return new Judgement(Finding.NOT_DETECTED, soundP, 0, unit, warnings, "");
        }
        String reason;
        if (anyP.orElse(1) < alpha) {
            List<? extends Result> doubted = tried.stream()
                    .filter(result -> pValue(List.of(result), tried.size()).orElseThrow() < alpha)
                    .toList();
            reason = "The recording shows an arrow of time, but it may not be the molecule's. "
                    + (obstacles.isEmpty() ? String.join(" ", warnings(doubted)) : obstacles.get(0));
        } else if (!obstacles.isEmpty()) {
            reason = obstacles.get(0);
        } else if (bounds.isEmpty()) {
            reason = "No lower-bound estimator was run, and only those can decide; add held-out.";
        } else {
            reason = "No lower bound gave a reliable test. "
                    + warnings(bounds).stream().findFirst().orElseThrow();
        }
        return new Judgement(
                Finding.INCONCLUSIVE,
                anyP,
                0,
                unit,
                bounds.isEmpty() && obstacles.isEmpty()
                        ? Stream.concat(Stream.of(reason), warnings.stream()).toList()
                        : warnings,
                reason);
    }

    private static boolean isTest(Result result) {
        Estimate estimate = result.estimate();
        return estimate.value().isPresent()
                && estimate.pValue().isPresent()
                && estimate.low().isPresent();
    }

    private static OptionalDouble pValue(List<? extends Result> results, int tried) {
        return results.stream()
                .mapToDouble(
                        result -> Math.min(1, tried * result.estimate().pValue().orElseThrow()))
                .min();
    }

    /** Rescales the lower half of the interval, which stands at 2.5 %, to 5 % / m. */
    private static double lowerLimit(Estimate estimate, int tried) {
        double value = estimate.value().orElseThrow();
        double scale = NORMAL.inverseCumulativeProbability(0.05 / tried) / NORMAL.inverseCumulativeProbability(0.025);
        return value - scale * (value - estimate.low().orElseThrow());
    }

    private static List<String> warnings(List<? extends Result> results) {
        List<String> warnings = new ArrayList<>();
        for (Result result : results) {
            result.estimate().warnings().forEach(warning -> warnings.add(result.label() + ": " + warning));
            if (result.estimate().value().isPresent() && !isTest(result)) {
                warnings.add(result.label() + ": It gives no p-value and interval, so the verdict does not use it.");
            }
        }
        return warnings;
    }

    @Override
    public String sentence() {
        double p = pValue.orElse(1);
        String evidence = p < Rounding.SMALLEST_QUOTED_P
                ? "p < " + Rounding.number(Rounding.SMALLEST_QUOTED_P, 1)
                : "p = " + Rounding.number(p, 2);
        return switch (finding) {
            case IRREVERSIBLE ->
                "The recording is irreversible (" + evidence + ")"
                        + (atLeast > 0
                                ? ": it produces at least " + Rounding.number(roundedDown(), 3) + " " + unit
                                        + " of entropy, with 95 % confidence."
                                : ", but the data are too few to put a positive limit on its entropy production.");
            case NOT_DETECTED ->
                "Irreversibility was not detected (" + evidence
                        + "). That does not show equilibrium: driving may be too weak for these data, or hidden from this signal.";
            case INCONCLUSIVE -> "These data cannot tell. " + reason;
        };
    }

    private double roundedDown() {
        return BigDecimal.valueOf(atLeast)
                .round(new MathContext(3, RoundingMode.FLOOR))
                .doubleValue();
    }
}
