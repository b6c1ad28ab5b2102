package org.timearrow.runner.power;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.result.DrivenCycle;
import org.timearrow.runner.scale.TimeScale;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Suggestion;
import org.timearrow.runner.text.Wording;

/** Turns the model that an earlier run fitted into a scenario that simulates the same experiment again. */
public final class Pilot {
    private static final Parameter<Double> AFFINITY =
            Parameter.number("affinity", "").atLeast(0).atMost(100);

    /** Below this many errors, a fitted affinity says little of the true one. */
    private static final double SIGNIFICANT = 3;

    private final Path file;
    private final String place;
    private final Details verdict;
    private final Details data;
    private final Details result;
    private final Details fit;

    private Pilot(Path file, Details analysis, List<Details> results) {
        this.file = file;
        place = file.toString();
        verdict = analysis.get("verdict");
        data = analysis.get("data");
        result = results.stream()
                .filter(entry -> entry.get("details").get("rates").matrix().length > 0)
                .filter(entry -> entry.get("details").get("widths").numbers().length > 0
                        || entry.get("details").get("error_matrix").matrix().length > 0)
                .min(Comparator.comparing(entry -> !text(entry, "status").equals(Status.OK.id())))
                .orElseThrow(
                        () -> wrong(
                                "these results have no fitted model to plan from",
                                "analyse again with --estimator hmm if the data jump between levels, or describe the process in a scenario and plan from that"));
        fit = result.get("details");
    }

    /**
     * The scenario for a results folder. That of a simulation is its own.
     *
     * @param condition which one, in the results of a comparison
     * @param affinity in kBT, in place of the fitted driving
     */
    public static Scenario scenario(
            Path folder, Optional<Node> condition, Optional<Node> affinity, Consumer<String> notices) {
        Path file = folder.resolve(OutputFolder.JSON);
        Details document = read(file);
        Path saved = folder.resolve(OutputFolder.SCENARIO);
        List<Details> conditions = document.get("conditions").items();
        if (conditions.isEmpty() && !(document.get("verdict").value() instanceof Value.Mapping)) {
            return withoutFit(Scenario.read(saved, notices), condition, affinity);
        }
        Details analysis = conditions.isEmpty() && condition.isEmpty() ? document : chosen(conditions, condition, file);
        Pilot pilot = new Pilot(
                file,
                analysis,
                document.get("results").items().stream()
                        .filter(entry ->
                                conditions.isEmpty() || text(entry, "condition").equals(text(analysis, "name")))
                        .toList());
        Node.Table root = pilot.experiment(text(analysis, "name"), affinity);
        // A comparison's scenario lists no estimators by default, and more of them suit a signal than suit FRET.
        List<String> bounds = document.get("results").items().stream()
                .filter(entry -> text(entry, "guarantee").equals(Guarantee.LOWER_BOUND.id()))
                .map(entry -> text(entry, "estimator"))
                .distinct()
                .toList();
        root = bounds.isEmpty() ? root : root.with("estimators", Node.of(Json.texts(bounds), file.toString()));
        Node.Table earlier = Files.exists(saved) ? Scenario.read(saved, notices).root() : Node.Table.empty("");
        for (Node.Entry entry : earlier.entries()) {
            root = Set.of("alpha", "seed", "estimators").contains(entry.name()) ? root.with(entry) : root;
        }
        return new Scenario(root, Optional.empty());
    }

    /** A scenario that has a model of its own, to which the options for a fit do not apply. */
    public static Scenario withoutFit(Scenario scenario, Optional<Node> condition, Optional<Node> affinity) {
        condition.or(() -> affinity).ifPresent(option -> {
            throw option.wrong(
                    "this is for the results of measured data", "leave it out, and change the model instead");
        });
        return scenario;
    }

    private static Details read(Path file) {
        String remedy = "give the output folder of 'timearrow analyze', or a scenario";
        try {
            return Json.parse(Files.readString(file))
                    .map(Details::new)
                    .filter(document -> document.number("format") == 1)
                    .orElseThrow(
                            () -> new InputException("these are not results that timearrow can read", remedy).in(file));
        } catch (IOException e) {
            throw new InputException("there is no fitted model to plan from: " + Wording.cause(e), remedy).in(file);
        }
    }

    private static Details chosen(List<Details> conditions, Optional<Node> condition, Path file) {
        List<String> names =
                conditions.stream().map(entry -> text(entry, "name")).toList();
        Node option = condition.orElseThrow(
                () -> new InputException("these results have the conditions " + names, "choose one with --condition")
                        .in(file));
        String name = option.word("condition");
        if (!names.contains(name)) {
            throw option.wrong(
                    "these results have no condition '" + name + "'",
                    names.isEmpty() ? "leave it out" : Suggestion.remedy(name, names));
        }
        return conditions.get(names.indexOf(name));
    }

    private static String text(Details entry, String name) {
        return entry.get(name).value().toString();
    }

    private InputException wrong(String problem, String remedy) {
        return new InputException(problem, remedy).in(file);
    }

    private Node.Table experiment(String name, Optional<Node> affinity) {
        double[][] rates = fit.get("rates").matrix();
        if (rates.length < 3) {
            throw wrong(
                    "the fitted model has " + Figures.count(rates.length, "state")
                            + " and so no cycle, which no amount of data would show to be driven",
                    "analyse again with --estimator hmm:states=3 if there are more, or plan from a scenario");
        }
        double pieces = data.number("traces_used");
        if (!(pieces >= 1 && data.number("traces") >= 1 && data.number("samples_used") >= pieces)) {
            throw wrong("these results do not say how much data they rest on", "run the analysis again");
        }
        List<String> notes = new ArrayList<>(List.of("The model is the one that " + text(result, "label")
                + " fitted to " + name + ", with " + rates.length + " states. The chances hold only if it is right."));
        Value.Mapping model = Value.Mapping.EMPTY
                .with("type", "network")
                .with("rates", Value.of(affinity.isPresent() ? driven(affinity.get(), notes) : asFitted(rates, notes)));
        if (!text(result, "status").equals(Status.OK.id())) {
            notes.add("The fit is unreliable: "
                    + result.get("warnings").items().stream()
                            .map(warning -> String.valueOf(warning.value()))
                            .collect(Collectors.joining(" ")));
        }
        if (!text(data, "time_unit").equals("s")) {
            notes.add("The files state no time, so a second here stands for one " + text(data, "time_unit") + ".");
        }
        Value.Mapping plan = Value.Mapping.EMPTY.with(PlanKeys.PIECES.name(), pieces / data.number("traces"));
        if (response().isPresent()) {
            plan = plan.with(PlanKeys.RESPONSE.name(), response().getAsDouble());
        }
        return (Node.Table) Node.of(
                observed(Value.Mapping.EMPTY.with("name", name), model)
                        .with(
                                "length",
                                Value.Mapping.EMPTY
                                        .with("samples", Math.rint(data.number("samples_used") / pieces))
                                        .with("traces", pieces))
                        .with(PlanKeys.KEY, plan.with(PlanKeys.NOTES, Json.texts(notes))),
                place);
    }

    private double[][] driven(Node affinity, List<String> notes) {
        DrivenCycle cycle = DrivenCycle.bestKnown(fit)
                .orElseThrow(
                        () -> affinity.wrong("the fitted model names no cycle to drive", "run the analysis again"));
        double value = affinity.as(AFFINITY);
        notes.add("In place of the fitted driving, its cycle " + cycle.fitted().route(">") + " is given "
                + Figures.number(value) + " kBT, with the same dwell times and occupancies.");
        return cycle.rates(value);
    }

    /** That of the affinity, or of the flux where the fit gives no affinity. */
    private static double relativeError(FittedCycle cycle) {
        return Math.abs(
                cycle.affinityError() > 0
                        ? cycle.affinityError() / cycle.affinity()
                        : cycle.fluxError() / cycle.flux());
    }

    /** The traces needed go as 1/affinity², so the error of the fit matters more than that of the simulation. */
    private double[][] asFitted(double[][] rates, List<String> notes) {
        FittedCycle.all(fit).stream()
                .filter(cycle -> cycle.fluxError() > 0)
                .min(Comparator.comparingDouble(Pilot::relativeError))
                .ifPresent(cycle -> {
                    double relative = relativeError(cycle);
                    notes.add("Its cycle " + cycle.route(">") + " has "
                            + (cycle.affinityError() > 0
                                    ? Figures.number(cycle.affinity()) + " +- "
                                            + Rounding.number(cycle.affinityError(), 2) + " kBT. "
                                    : "a flux of " + Figures.number(cycle.flux()) + " +- "
                                            + Rounding.number(cycle.fluxError(), 2) + ". ")
                            + (relative * SIGNIFICANT > 1
                                    ? "That is too uncertain to plan on; --affinity plans for a driving of your choice."
                                    : "Within two such errors, the traces needed are "
                                            + Rounding.number(Math.pow(1 + 2 * relative, -2), 2) + " to "
                                            + Rounding.number(Math.pow(1 - 2 * relative, -2), 2)
                                            + " times those shown."));
                });
        if (text(verdict, "finding").equals(Verdict.Finding.INCONCLUSIVE.id())) {
            notes.add("The verdict on those data was inconclusive, so the fitted driving may be the instrument's.");
        }
        IntStream.range(0, Math.min(rates.length, rates[0].length)).forEach(state -> rates[state][state] = 0);
        return rates;
    }

    /** Adds the model, and the sampler and noise that show it as the data did. */
    private Value.Mapping observed(Value.Mapping root, Value.Mapping model) {
        Value.Mapping sampler = Value.Mapping.EMPTY;
        double[] widths = fit.get("widths").numbers();
        double[] occupancy = fit.get("occupancy").numbers();
        if (widths.length > 0 && widths.length == occupancy.length) {
            double variance = IntStream.range(0, widths.length)
                    .mapToDouble(state -> occupancy[state] * widths[state] * widths[state])
                    .sum();
            return root.with("model", model.with("levels", fit.get("levels").value()))
                    .with(
                            "sampler",
                            sampler.with("type", "camera")
                                    .with("interval", interval())
                                    .with("exposure", or(data.number("exposure"), interval())))
                    .with("noise", Value.Mapping.EMPTY.with("type", "gaussian").with("sigma", Math.sqrt(variance)));
        }
        double[][] errors = fit.get("error_matrix").matrix();
        if (text(data, "kind").equals(Kind.DWELLS.id())) {
            double[] symbols = Arrays.stream(errors)
                    .mapToDouble(row -> IntStream.range(0, row.length)
                            .mapToDouble(symbol -> symbol * row[symbol])
                            .sum())
                    .toArray();
            return root.with("model", model)
                    .with("sampler", sampler.with("type", "dwells").with("symbols", Value.of(symbols)));
        }
        if (!text(data, "kind").equals(Kind.PHOTONS.id())) {
            sampler = sampler.with("type", "strobe").with("interval", interval());
        } else if (fit.get("brightness").numbers().length > 0) {
            sampler = sampler.with("type", "photons")
                    .with("rate", fit.get("brightness").value());
        } else {
            throw wrong(
                    "the model was fitted to the colours alone, so it has no photon rates to simulate",
                    "analyse again with --estimator hmm:brightness=true, or plan from a scenario");
        }
        return root.with("model", model)
                .with("sampler", sampler)
                .with("noise", Value.Mapping.EMPTY.with("type", "matrix").with("rows", Value.of(errors)));
    }

    private double interval() {
        return or(data.number("dt"), 1);
    }

    private static double or(double number, double otherwise) {
        return Double.isNaN(number) ? otherwise : number;
    }

    /** What is known of the instrument stays. The least guess is in frames, and a control's holds for that control. */
    private OptionalDouble response() {
        Details response = verdict.get("response");
        double seconds = response.number("seconds");
        double leastGuess = 1.001 * TimeScale.FINEST_FRAMES * or(data.number("dt"), 0);
        boolean known = switch (text(response, "source")) {
            case "declared", "file" -> seconds >= 0;
            case "estimated" -> seconds > leastGuess;
            default -> false;
        };
        return known ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }
}
