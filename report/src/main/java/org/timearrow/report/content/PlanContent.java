package org.timearrow.report.content;

import java.util.List;
import java.util.stream.Collectors;
import org.timearrow.api.Value;

/**
 * The chance of detection in experiments that could be done.
 *
 * @param whole the run, without rows
 * @param advice sentences on how many traces it takes
 * @param warnings what to know before following it, such as how well the model is known
 * @param assumptions sentences on what was simulated
 */
public record PlanContent(
        ReportContent whole,
        List<Chance> chances,
        List<String> advice,
        List<String> warnings,
        List<String> assumptions) {
    /** The chance that experiments are commonly planned for. */
    public static final double WANTED = 0.8;

    /**
     * What the simulated experiments of one design found. Shares are NaN if there is none.
     *
     * @param cell the values of the scenario's own sweep
     * @param interval the frame time in seconds; NaN for data without frames
     * @param replicates those that were judged
     */
    public record Chance(
            Value.Mapping cell, int traces, double interval, long replicates, long irreversible, long inconclusive) {
        private static final double NORMAL_975 = 1.959964;

        public double detected() {
            return irreversible / (double) replicates;
        }

        /** The lower end of Wilson's 95 % interval. */
        public double low() {
            return irreversible == 0 && replicates > 0 ? 0 : wilson(-NORMAL_975);
        }

        /** Its upper end. */
        public double high() {
            return irreversible == replicates && replicates > 0 ? 1 : wilson(NORMAL_975);
        }

        private double wilson(double z) {
            return ((double) irreversible
                            + z * z / 2
                            + z * Math.sqrt((double) irreversible * (1 - detected()) + z * z / 4))
                    / ((double) replicates + z * z);
        }

        /** The swept values in words; empty without a sweep. */
        public String cellName() {
            return cell.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                    .collect(Collectors.joining(", "));
        }
    }
}
