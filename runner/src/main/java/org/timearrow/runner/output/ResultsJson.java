package org.timearrow.runner.output;

import java.util.List;
import java.util.OptionalDouble;
import org.timearrow.api.Value;
import org.timearrow.report.content.Standing;
import org.timearrow.report.text.Thermal;
import org.timearrow.runner.Result;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.molecules.CriticShares;
import org.timearrow.runner.result.EstimateFields;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.text.Json;

/** The content of results.json. */
public final class ResultsJson {
    /** The version of the results format. */
    private static final int FORMAT = 1;

    private ResultsJson() {}

    public static Value.Mapping of(Outcome outcome) {
        Value.Mapping document = Value.Mapping.EMPTY
                .with("format", FORMAT)
                .with("name", outcome.plan().scenario().name())
                .with("provenance", outcome.provenance());
        if (outcome.verdict().isPresent()) {
            Verdict verdict = outcome.verdict().get();
            Measurement data = outcome.plan().measurement().orElseThrow();
            OptionalDouble kelvin = data.data().temperature();
            document = document.with(
                            "verdict",
                            verdict(verdict)
                                    .with(
                                            "at_least_watts",
                                            Json.of(Thermal.watts(
                                                    verdict.atLeast(),
                                                    data.recording().layout(),
                                                    kelvin))))
                    .with("data", data.description().with("temperature", Json.of(kelvin)));
        }
        List<Standing> leaderboard = outcome.leaderboard();
        if (!leaderboard.isEmpty()) {
            document = document.with(
                    "leaderboard",
                    Value.of(leaderboard.stream().map(ResultsJson::standing).toList()));
        }
        return document.with(
                "results",
                Value.of(outcome.rows().stream().map(ResultsJson::result).toList()));
    }

    static Value.Mapping result(Result result) {
        Value.Mapping fields = Value.Mapping.EMPTY
                .with("cell", result.cell())
                .with("replicate", result.replicate())
                .with("estimator", result.estimator())
                .with("label", result.label())
                .with("guarantee", result.guarantee().id());
        fields = EstimateFields.addNumbers(fields, result.estimate())
                .with("unit", result.unit())
                .with("truth", Json.of(result.truth()));
        return EstimateFields.addRemarks(fields, CriticShares.without(result.estimate()));
    }

    private static Value.Mapping verdict(Verdict verdict) {
        Value.Mapping fields = arrow(verdict);
        return verdict.hiddenDriving()
                .map(hidden -> fields.with(
                        "hidden_driving",
                        Value.Mapping.EMPTY
                                .with("found", Value.of(hidden.found()))
                                .with("p_value", Json.of(hidden.pValue()))
                                .with("at_least", hidden.atLeast())
                                .with("evidence", hidden.evidence())))
                .orElse(fields);
    }

    private static Value.Mapping arrow(Verdict verdict) {
        Value.Mapping fields = Value.Mapping.EMPTY
                .with("finding", verdict.finding().id())
                .with("p_value", Json.of(verdict.pValue()))
                .with("at_least", verdict.atLeast())
                .with("at_least_ideal", verdict.atLeastIdeal())
                .with("unit", verdict.unit())
                .with(
                        "response",
                        Value.Mapping.EMPTY
                                .with("seconds", Json.of(verdict.response().seconds()))
                                .with("source", verdict.response().source()))
                .with("scale", Json.of(verdict.scale()))
                .with(
                        "scales",
                        Value.of(verdict.scales().stream()
                                .map(each -> Value.Mapping.EMPTY
                                        .with("scale", each.scale())
                                        .with("p_value", each.pValue()))
                                .toList()))
                .with("sentence", verdict.sentence())
                .with("warnings", Json.texts(verdict.warnings()));
        Value.Mapping all = verdict.sensitivity().isEmpty()
                ? fields
                : fields.with("sensitivity", Value.Mapping.EMPTY.with("affinity", Json.of(verdict.sensitivity())));
        return verdict.control()
                .map(control -> all.with(
                        "control",
                        Value.Mapping.EMPTY
                                .with("finding", control.finding().id())
                                .with("p_excess", control.pExcess())))
                .orElse(all);
    }

    private static Value standing(Standing standing) {
        return Value.Mapping.EMPTY
                .with("label", standing.label())
                .with("guarantee", standing.guarantee().id())
                .with("answered", standing.answered())
                .with("recovered", standing.recovered())
                .with("coverage", standing.coverage())
                .with("false_alarms", standing.falseAlarms())
                .with("seconds", standing.seconds())
                .with(
                        "cases",
                        Value.of(standing.cases().stream()
                                .map(each -> Value.Mapping.EMPTY
                                        .with("name", each.name())
                                        .with("recovered", each.recovered()))
                                .toList()));
    }
}
