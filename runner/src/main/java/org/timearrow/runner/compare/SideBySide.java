package org.timearrow.runner.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Kind;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.content.ReportContent;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.output.ReportInput;
import org.timearrow.runner.result.FittedNetwork;
import org.timearrow.runner.result.Row;

/** The one table of a comparison, from which its files, its report and its summary are written. */
final class SideBySide {
    private SideBySide() {}

    static ComparisonContent of(Comparison comparison) {
        List<JudgedCondition> conditions = comparison.judged();
        Map<String, FittedNetwork> fits = new LinkedHashMap<>();
        conditions.forEach(
                condition -> FittedNetwork.among(condition.rows()).ifPresent(fit -> fits.put(condition.name(), fit)));
        List<String> remarks = new ArrayList<>();
        Map<String, ComparisonContent.MatchedFit> matched = matched(fits, remarks);
        List<OptionalDouble> adjusted = FalseAlarms.adjusted(conditions);
        List<ComparisonContent.Line> lines = IntStream.range(0, conditions.size())
                .mapToObj(index -> line(
                        conditions.get(index),
                        adjusted.get(index),
                        Optional.ofNullable(matched.get(conditions.get(index).name()))))
                .toList();
        ReportContent all = ReportInput.of(comparison.together());
        ReportContent whole = new ReportContent(
                all.name(),
                Figures.count(conditions.size(), "condition") + ", each analysed by itself.",
                all.alpha(),
                all.rows(),
                List.of(),
                Optional.empty(),
                all.scenario(),
                comparison.provenance());
        return new ComparisonContent(
                whole, comparison.variable(), lines, FalseAlarms.words(lines, all.alpha()), remarks);
    }

    private static ComparisonContent.Line line(
            JudgedCondition condition, OptionalDouble adjusted, Optional<ComparisonContent.MatchedFit> fit) {
        Optional<Verdict> verdict = condition.verdict();
        return new ComparisonContent.Line(
                condition.name(),
                condition.value().orElse(Double.NaN),
                verdict.map(Verdict::finding)
                        .orElse(Verdict.Finding.INCONCLUSIVE)
                        .id(),
                verdict.map(Verdict::sentence).orElse("This condition could not be judged. " + condition.fault()),
                verdict.map(Verdict::warnings).orElse(List.of(condition.fault())),
                verdict.map(Verdict::pValue).orElse(OptionalDouble.empty()),
                adjusted,
                verdict.map(Verdict::atLeast).orElse(0.0),
                verdict.map(Verdict::atLeastIdeal).orElse(0.0),
                fit,
                condition.outcome().map(ReportInput::of));
    }

    private static Map<String, ComparisonContent.MatchedFit> matched(
            Map<String, FittedNetwork> byName, List<String> remarks) {
        List<String> names = List.copyOf(byName.keySet());
        List<FittedNetwork> fits = List.copyOf(byName.values());
        List<List<CommonStates.Look>> asFitted = CommonStates.looks(fits);
        // An efficiency has no baseline to move.
        Optional<List<List<CommonStates.Look>>> shifted = CommonStates.withoutBaselines(asFitted)
                .filter(unused -> fits.get(0).layout().orElseThrow().kind() == Kind.SIGNAL);
        shifted.ifPresent(
                unused -> remarks.add(
                        "The conditions' levels differ by a shift of their baseline, so states are matched by the steps between them."));
        List<List<CommonStates.Look>> looks = shifted.orElse(asFitted);
        List<List<Integer>> numbers = CommonStates.numbers(looks);
        List<List<FittedCycle>> cycles = aligned(IntStream.range(0, fits.size())
                .mapToObj(index -> fits.get(index).cycles().stream()
                        .map(cycle -> cycle.renumbered(numbers.get(index)))
                        .toList())
                .toList());
        if (!CommonStates.areAlike(numbers)) {
            remarks.add(
                    "The fits do not all have the same states, and affinities can be compared only where the cycle is the same."
                            + (numbers.stream().map(List::size).distinct().count() > 1
                                    ? " --estimator hmm:states=N gives every fit N states."
                                    : ""));
        }
        Map<String, ComparisonContent.MatchedFit> matched = new HashMap<>();
        List<String> ambiguous = new ArrayList<>();
        for (int index = 0; index < fits.size(); index++) {
            Row row = fits.get(index).row();
            matched.put(
                    names.get(index),
                    new ComparisonContent.MatchedFit(
                            row.label(), row.estimate(), numbers.get(index), cycles.get(index)));
            if (CommonStates.isAmbiguous(looks.get(index))) {
                ambiguous.add(names.get(index));
            }
        }
        if (!ambiguous.isEmpty()) {
            remarks.add(
                    "Some states of " + String.join(", ", ambiguous)
                            + " look alike, so their numbers, and with them the sign of an affinity, may be swapped between conditions.");
        }
        return matched;
    }

    /**
     * Counts each cycle the same way round in all fits, that of its summed flux, so that a reversal shows as a change of
     * sign. The cycles that most fits have come first, and among those the ones that turn fastest.
     */
    static List<List<FittedCycle>> aligned(List<List<FittedCycle>> fits) {
        Map<List<Integer>, DoubleSummaryStatistics> fluxes = fits.stream()
                .flatMap(List::stream)
                .flatMap(cycle -> Stream.of(cycle, cycle.reversed()))
                .collect(Collectors.groupingBy(FittedCycle::states, Collectors.summarizingDouble(FittedCycle::flux)));
        Function<FittedCycle, DoubleSummaryStatistics> shared =
                cycle -> Objects.requireNonNull(fluxes.get(cycle.states()));
        return fits.stream()
                .map(cycles -> cycles.stream()
                        .map(cycle -> shared.apply(cycle).getSum() < 0 ? cycle.reversed() : cycle)
                        .sorted(Comparator.comparing(
                                shared,
                                Comparator.comparingLong(DoubleSummaryStatistics::getCount)
                                        .thenComparingDouble(DoubleSummaryStatistics::getSum)
                                        .reversed()))
                        .toList())
                .toList();
    }
}
