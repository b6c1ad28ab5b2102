package org.timearrow.runner.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.api.Value;
import org.timearrow.report.content.Details;
import org.timearrow.runner.Condition;
import org.timearrow.runner.Result;
import org.timearrow.runner.Results;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.result.Outcome;

/**
 * Everything that a run with conditions found. It has no verdict of its own.
 *
 * @param variable what the conditions' values are; may be empty
 */
public record Comparison(Plan plan, String variable, List<JudgedCondition> judged) implements Results {
    @Override
    public List<Result> results() {
        return together().results();
    }

    @Override
    public Optional<Verdict> verdict() {
        return Optional.empty();
    }

    @Override
    public List<Condition> conditions() {
        List<OptionalDouble> adjusted = FalseAlarms.adjusted(judged);
        return IntStream.range(0, judged.size())
                .<Condition>mapToObj(index -> {
                    JudgedCondition own = judged.get(index);
                    return new Adjusted(own.name(), own.value(), own.verdict(), adjusted.get(index), own.fault());
                })
                .toList();
    }

    private record Adjusted(
            String name, OptionalDouble value, Optional<Verdict> verdict, OptionalDouble pAdjusted, String fault)
            implements Condition {}

    /** The rows of all conditions, as if those were the cells of a sweep. */
    Outcome together() {
        return new Outcome(
                plan,
                judged.stream().flatMap(condition -> condition.rows().stream()).toList(),
                Optional.empty());
    }

    boolean hasFailures() {
        return together().failures() > 0
                || judged.stream().anyMatch(condition -> condition.outcome().isEmpty());
    }

    /** As that of one run, with the inputs of all conditions. */
    Value.Mapping provenance() {
        List<Value> inputs = judged.stream()
                .flatMap(condition -> condition.outcome().stream())
                .flatMap(outcome -> new Details(outcome.provenance()).get("inputs").items().stream())
                .map(Details::value)
                .distinct()
                .toList();
        return together().provenance().with("inputs", Value.of(inputs));
    }
}
