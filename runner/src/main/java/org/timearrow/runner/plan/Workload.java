package org.timearrow.runner.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timearrow.numerics.text.Figures;

/** The processor time that simulations take at the least. The estimators can take far more, so it is only a floor. */
final class Workload {
    /** To sample and count, in the fastest of the benchmarks. */
    private static final double SECONDS_PER_SAMPLE = 1e-9;

    private static final double SECONDS_PER_JUMP = 5e-9;
    private static final double WORTH_A_WARNING = 600;
    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;
    private static final double YEAR = 365.25 * DAY;

    private Workload() {}

    static Optional<String> warning(List<Job> jobs) {
        Map<String, Double> samplesOfSources = new HashMap<>();
        Map<String, Double> jumpsOfPaths = new HashMap<>();
        for (Job job : jobs) {
            samplesOfSources.computeIfAbsent(
                    job.source().identity(), unused -> (double) job.source().samples());
            if (job.source().subject() instanceof DataSource.Recorded recorded) {
                recorded.cleanView().ifPresent(view -> jumpsOfPaths.put(view.identity(), view.jumps()));
            }
        }
        double samples = sum(samplesOfSources);
        double jumps = sum(jumpsOfPaths);
        return seconds(samples, jumps) < WORTH_A_WARNING
                ? Optional.empty()
                : Optional.of("Simulating " + Figures.number(samples) + " samples"
                        + (jumps > 0 ? " and " + Figures.number(jumps) + " transitions" : "")
                        + " takes at least " + time(samples, jumps) + " of processor time, and estimators add to that."
                        + " If that is too long, reduce length or try length: exact.");
    }

    /** Such as "3 hours". */
    static String time(double samples, double jumps) {
        double seconds = seconds(samples, jumps);
        if (seconds >= 2 * YEAR) {
            return Figures.number(Math.floor(seconds / YEAR)) + " years";
        }
        if (seconds >= 2 * DAY) {
            return (long) (seconds / DAY) + " days";
        }
        return seconds >= 2 * HOUR ? (long) (seconds / HOUR) + " hours" : (long) (seconds / 60) + " minutes";
    }

    private static double seconds(double samples, double jumps) {
        return samples * SECONDS_PER_SAMPLE + jumps * SECONDS_PER_JUMP;
    }

    private static double sum(Map<String, Double> amounts) {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
