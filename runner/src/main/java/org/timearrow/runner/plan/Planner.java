package org.timearrow.runner.plan;

import jakarta.inject.Inject;
import java.util.List;
import org.timearrow.runner.data.Measurements;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.scenario.HeapBudget;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/** Checks a whole scenario and expands it into jobs, so that no fault in it shows up after hours of work. */
public final class Planner {
    private final Catalog catalog;
    private final Measurements measurements;

    @Inject
    Planner(Catalog catalog, Measurements measurements) {
        this.catalog = catalog;
        this.measurements = measurements;
    }

    /** Plans a scenario, reading and cleaning its data if it has any. */
    public Plan plan(Scenario scenario) {
        return plan(scenario, HeapBudget.available());
    }

    /** The same plan, for a task that computes part of it and keeps no results in memory. */
    public Plan planForTask(Scenario scenario) {
        return plan(scenario, HeapBudget.UNLIMITED);
    }

    Plan plan(Scenario scenario, HeapBudget heap) {
        scenario.get(Scenario.ALPHA);
        return new Expansion(catalog, measurements, scenario.get(Scenario.REPLICATES), heap).plan(scenario);
    }

    /** The paths of keys like those of {@code data}, in a form that holds from any folder. */
    public static Node absolutePaths(Scenario scenario, Node.Table data) {
        return Expansion.absolute(scenario, data);
    }

    /** The cells of its cases and its sweep, each with a label for every estimator that it lists. */
    public List<Cell> cells(Scenario scenario) {
        Node.Table root = scenario.root();
        return Sweep.cells(
                root.find("estimators")
                        .map(listed -> root.with("estimators", EstimatorList.written(listed, catalog)))
                        .orElse(root),
                1,
                HeapBudget.available());
    }
}
