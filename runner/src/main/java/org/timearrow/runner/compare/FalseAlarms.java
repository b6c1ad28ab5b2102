package org.timearrow.runner.compare;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.runner.Verdict;

/** Each verdict keeps its own level, so the chance of a false alarm somewhere grows with the number of conditions. */
final class FalseAlarms {
    private FalseAlarms() {}

    /** The p-value of each condition after allowing for all, unless it is inconclusive. */
    static List<OptionalDouble> adjusted(List<JudgedCondition> conditions) {
        double[] adjusted = adjusted(conditions.stream()
                .mapToDouble(condition -> deciding(condition).orElse(1))
                .toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(index -> deciding(conditions.get(index)).isPresent()
                        ? OptionalDouble.of(adjusted[index])
                        : OptionalDouble.empty())
                .toList();
    }

    /** The p-value of an inconclusive verdict may be small, but is not the molecule's. */
    private static OptionalDouble deciding(JudgedCondition condition) {
        return condition
                .verdict()
                .filter(verdict -> verdict.finding() != Verdict.Finding.INCONCLUSIVE)
                .map(Verdict::pValue)
                .orElse(OptionalDouble.empty());
    }

    /** Holm's step-down adjustment. It holds however the tests depend on each other, as through a shared control. */
    static double[] adjusted(double[] pValues) {
        int[] rising = IntStream.range(0, pValues.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> pValues[index]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] adjusted = new double[pValues.length];
        double highest = 0;
        for (int rank = 0; rank < rising.length; rank++) {
            highest = Math.max(highest, Math.min(1, (rising.length - rank) * pValues[rising[rank]]));
            adjusted[rising[rank]] = highest;
        }
        return adjusted;
    }

    static String words(List<ComparisonContent.Line> lines, double alpha) {
        List<ComparisonContent.Line> found = lines.stream()
                .filter(line -> line.finding().equals(Verdict.Finding.IRREVERSIBLE.id()))
                .toList();
        List<String> lost = found.stream()
                .filter(line -> line.pAdjusted().orElse(1) >= alpha)
                .map(ComparisonContent.Line::name)
                .toList();
        String after = lost.isEmpty()
                ? " Every finding of irreversibility stands after allowing for that (Holm's adjusted p)."
                : " After allowing for that (Holm's adjusted p), do not rely on the finding for "
                        + String.join(", ", lost) + ".";
        return "Each condition is tested at p < " + Figures.number(alpha) + ", so among " + lines.size()
                + " conditions at equilibrium the chance of at least one false alarm is up to "
                + Figures.number(100 * Math.min(1, lines.size() * alpha)) + " %." + (found.isEmpty() ? "" : after)
                + " Each limit has 95 % confidence by itself. Two findings or limits that differ do not show that their conditions differ.";
    }
}
