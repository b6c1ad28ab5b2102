package org.timearrow.runner.power;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.FeatureEstimator;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.numerics.text.Figures;
import org.timearrow.runner.data.CleanStage;
import org.timearrow.runner.plan.Cell;
import org.timearrow.runner.plan.Choice;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Planner;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/** Expands a scenario with a {@code plan} into simulated experiments: for each cell, frame time and number of traces. */
public final class PowerPlanner {
    /** Each is a whole verdict, and its slots stay in memory. */
    private static final int MOST_EXPERIMENTS = 50_000;

    private static final String ESTIMATORS = "estimators";

    private final Planner planner;
    private final Catalog catalog;
    private final CleanStage cleaning;

    @Inject
    PowerPlanner(Planner planner, Catalog catalog, CleanStage cleaning) {
        this.planner = planner;
        this.catalog = catalog;
        this.cleaning = cleaning;
    }

    public PowerPlan plan(Scenario scenario) {
        String place = scenario.root().place();
        if (scenario.isMeasured()) {
            throw scenario.root()
                    .wrong(
                            "this scenario has data, and no model to plan from",
                            "run it, and then give its results folder to 'timearrow plan'");
        }
        PlanKeys keys = PlanKeys.of(scenario);
        int replicates = keys.settings().get(PlanKeys.REPLICATES);
        double alpha = scenario.get(Scenario.ALPHA);
        Set<String> assumptions = new LinkedHashSet<>();
        Set<Value.Mapping> providers = new LinkedHashSet<>();
        String cleaners = catalog.all(Spi.CLEANER).stream()
                .map(Installed::provenance)
                .toList()
                .toString();
        List<PowerPlan.GridPoint> points = new ArrayList<>();
        List<Slot> slots = new ArrayList<>();
        List<Cell> cells = planner.cells(scenario);
        for (Cell cell : cells) {
            BaseDesign design = design(cell.root(), scenario);
            List<Double> intervals = intervals(design, keys);
            List<Integer> counts = keys.traces(design.recording().traces().size());
            if ((double) cells.size() * intervals.size() * counts.size() * replicates > MOST_EXPERIMENTS) {
                throw keys.keys()
                        .wrong(
                                "the plan comes to more than " + Figures.count(MOST_EXPERIMENTS, "experiment"),
                                "try fewer replicates, or a coarser grid");
            }
            assumptions.addAll(assumptions(design, intervals, keys, alpha));
            for (double interval : intervals) {
                for (int traces : counts) {
                    Node.Table root = design.at(
                            keys.pieces(traces),
                            interval,
                            keys.keys()
                                    .find(PlanKeys.INTERVALS.name())
                                    .orElse(keys.keys())
                                    .place());
                    Plan plan = planner.planForTask(
                            new Scenario(root.with("replicates", Node.of(replicates, place)), scenario.file()));
                    providers.addAll(plan.providers());
                    points.add(new PowerPlan.GridPoint(
                            cell.values(), traces, design.layout().kind().hasFrames() ? interval : Double.NaN));
                    plan.slots().stream()
                            .collect(Collectors.groupingBy(Slot::replicate, TreeMap::new, Collectors.toList()))
                            .values()
                            .forEach(bounds ->
                                    slots.add(new Detection(bounds, keys.response(), alpha, cleaning).slot(cleaners)));
                }
            }
        }
        Scenario saved = scenario.with("name", new Node.Scalar(scenario.name(), place))
                .with("seed", new Node.Scalar(Long.toString(scenario.seed()), place));
        return new PowerPlan(
                new Plan(saved, List.copyOf(slots), Optional.empty(), List.copyOf(providers)),
                List.copyOf(points),
                replicates,
                keys.notes(),
                List.copyOf(assumptions));
    }

    /** The estimators are those of the scenario that lend features or, if none does, those of a default analysis. */
    private BaseDesign design(Node.Table cell, Scenario scenario) {
        Node.Table root =
                cell.without(PlanKeys.KEY).without("sweep").without("cases").without("replicates");
        Plan defaults = planner.plan(new Scenario(root.without(ESTIMATORS), scenario.file()));
        DataSource source = defaults.slots().get(0).job().source();
        if (!(source.subject() instanceof DataSource.Recorded recorded)) {
            Node length = root.require("length", "{samples: 400, traces: 80}");
            throw source.subject() instanceof DataSource.Unavailable broken && length instanceof Node.Table
                    ? root.wrong(broken.answer().warnings().get(0), "correct the model, the sampler or the noise")
                    : length.wrong(
                            "a plan needs traces of a finite length", "write it like {samples: 400, traces: 80}");
        }
        List<Node> lenders = lenders(planner.plan(new Scenario(root, scenario.file())));
        lenders = lenders.isEmpty() ? lenders(defaults) : lenders;
        if (lenders.isEmpty()) {
            throw root.wrong(
                    "no installed estimator lends features to the sign test for "
                            + recorded.recording().layout().kind().id(),
                    "name a lower bound that does, such as held-out");
        }
        return new BaseDesign(
                root.with(ESTIMATORS, new Node.Items(lenders, root.place())),
                Choice.of(root.require("sampler", ""), Spi.SAMPLER, catalog),
                recorded.recording(),
                source.truth());
    }

    private static List<Node> lenders(Plan plan) {
        return plan.slots().stream()
                .map(slot -> slot.job().estimator())
                .filter(choice -> choice.provider() instanceof FeatureEstimator
                        && choice.provider().guarantee() == Guarantee.LOWER_BOUND)
                .<Node>map(choice -> choice.keys().without("length"))
                .toList();
    }

    private static List<Double> intervals(BaseDesign design, PlanKeys keys) {
        Optional<Node> given = keys.keys().find(PlanKeys.INTERVALS.name());
        if (given.isPresent() && !design.hasInterval()) {
            throw given.get()
                    .wrong(
                            "the sampler " + design.sampler().installed().id() + " has no frame time to change",
                            "leave dt out");
        }
        return keys.intervals(
                design.layout().interval(),
                design.hasInterval() && !design.layout().discreteTime());
    }

    private static List<String> assumptions(BaseDesign design, List<Double> intervals, PlanKeys keys, double alpha) {
        Layout layout = design.layout();
        double samples = (double) design.samplesInPiece() * keys.settings().get(PlanKeys.PIECES);
        List<String> sentences = new ArrayList<>();
        design.truth()
                .ifPresent(truth -> sentences.add(
                        truth == 0
                                ? "The model is at equilibrium, so any detection is a false alarm."
                                : "The model's entropy production is " + Figures.number(truth) + " kB/s."));
        sentences.add("A trace gives "
                + (layout.kind().hasFrames()
                        ? Figures.number(samples * layout.interval()) + " s of frames."
                        : Figures.number(samples) + " " + layout.kind().id() + "."));
        if (!intervals.equals(List.of(layout.interval()))) {
            sentences.add(design.scaling());
        }
        String labels = design.root().require(ESTIMATORS, "").oneOrMore().stream()
                .map(estimator -> ((Node.Table) estimator).require("label", "").word("label"))
                .collect(Collectors.joining(", "));
        sentences.add(
                "Each experiment is cleaned and judged as measured data is, by the sign test of " + labels
                        + " at p < " + Figures.number(alpha) + ", with "
                        + (keys.response().isPresent()
                                ? "a response of "
                                        + Figures.number(keys.response().getAsDouble()) + " s"
                                : "an estimated response")
                        + " and no control. All its molecules are alike, and it has no bleaching, drift or filter, so real data may need more.");
        return sentences;
    }
}
