package org.timearrow.runner.compare;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Layout;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.data.Measurements;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.scenario.Scenario;

/** Plans each condition as if it were alone. A slip in the scenario stops all; a fault in the data only its own. */
public final class ComparisonPlanner {
    private final Planner planner;
    private final Measurements measurements;

    @Inject
    ComparisonPlanner(Planner planner, Measurements measurements) {
        this.planner = planner;
        this.measurements = measurements;
    }

    public ComparisonPlan plan(Scenario scenario) {
        ConditionList list = ConditionList.of(scenario);
        list.conditions().forEach(keys -> measurements.check(DataSet.keys(keys.alone(scenario))));
        List<ComparisonPlan.Part> parts = new ArrayList<>();
        List<RuntimeException> faults = new ArrayList<>();
        List<String> notices = new ArrayList<>(list.notices());
        for (ConditionKeys keys : list.conditions()) {
            try {
                parts.add(new ComparisonPlan.Part(keys, Optional.of(planner.plan(keys.alone(scenario))), ""));
            } catch (RuntimeException e) {
                faults.add(e);
                parts.add(new ComparisonPlan.Part(keys, Optional.empty(), cause(e)));
            }
        }
        if (faults.size() == parts.size()) {
            throw faults.get(0);
        }
        requireAlike(parts);
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        for (ComparisonPlan.Part part : parts) {
            for (String notice :
                    part.measurement().map(Measurement::notices).orElse(List.of("Cannot be judged. " + part.fault()))) {
                concerned
                        .computeIfAbsent(notice, unused -> new ArrayList<>())
                        .add(part.keys().name());
            }
        }
        concerned.forEach((notice, names) -> notices.add(String.join(", ", names) + ": " + notice));
        List<Plan> plans = parts.stream().flatMap(part -> part.plan().stream()).toList();
        Plan whole = new Plan(
                list.spelledOut(scenario),
                plans.stream().flatMap(plan -> plan.slots().stream()).toList(),
                Optional.empty(),
                plans.stream()
                        .flatMap(plan -> plan.providers().stream())
                        .distinct()
                        .toList());
        return new ComparisonPlan(whole, parts, list.variable(), notices);
    }

    /** A failure as a sentence. */
    static String cause(RuntimeException failure) {
        return (failure instanceof InputException ? failure.getMessage() : "Its analysis failed: " + failure) + ".";
    }

    private static void requireAlike(List<ComparisonPlan.Part> parts) {
        List<ComparisonPlan.Part> read =
                parts.stream().filter(part -> part.plan().isPresent()).toList();
        String firstName = read.get(0).keys().name();
        Layout first = layout(read.get(0));
        for (ComparisonPlan.Part part : read) {
            Layout own = layout(part);
            String name = part.keys().name();
            if (own.kind() != first.kind()) {
                throw part.keys()
                        .own()
                        .wrong(
                                "the conditions are of different kinds: '" + firstName + "' holds "
                                        + first.kind().id() + ", but '" + name + "' "
                                        + own.kind().id(),
                                "compare each kind apart, or give --kind if one was guessed wrongly");
            }
            if (!own.timeUnit().equals(first.timeUnit())) {
                throw part.keys()
                        .own()
                        .wrong(
                                "'" + firstName + "' counts time in " + first.timeUnit() + ", but '" + name + "' in "
                                        + own.timeUnit() + ", so their rates cannot be compared",
                                own.kind().hasFrames()
                                        ? "give --dt, with one value for all or a list with one for each"
                                        : "give --time-unit, or time-unit for each condition in a scenario");
            }
        }
    }

    private static Layout layout(ComparisonPlan.Part part) {
        return part.measurement().orElseThrow().recording().layout();
    }
}
