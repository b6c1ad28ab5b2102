package org.timearrow.report.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Status;
import org.timearrow.report.content.Details;
import org.timearrow.report.content.FittedCycle;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.text.Thermal;

/** The numbers that people publish, for a recording that is irreversible. */
final class KeyFigures {
    private KeyFigures() {}

    /** The first reliable fit that finds driving and has a cycle. */
    static Optional<ResultRow> drivenFit(List<ResultRow> rows, double alpha) {
        return rows.stream()
                .filter(row -> row.estimate().status() == Status.OK
                        && (row.estimate().pValue().isPresent()
                                ? row.estimate().pValue().getAsDouble() < alpha
                                : row.estimate().low().orElse(0) > 0))
                .filter(row -> FittedCycle.all(Details.of(row)).stream()
                        .limit(1)
                        .anyMatch(cycle -> Double.isFinite(cycle.affinity())))
                .findFirst();
    }

    static List<Tag> of(MeasuredData data, Optional<ResultRow> fit) {
        Layout layout = data.recording().layout();
        List<Tag> figures = new ArrayList<>();
        double limit = data.grounds().atLeast();
        if (limit > 0) {
            figures.add(figure(
                    "Entropy production",
                    "≥ " + Typography.limit(limit) + " kB/" + layout.timeUnit(),
                    "95 % confidence, whatever the model"));
            Thermal.watts(limit, layout, data.temperature())
                    .ifPresent(watts -> figures.add(figure(
                            "Power dissipated",
                            "≥ " + Typography.limit(watts) + " W",
                            "at " + Typography.brief(data.temperature().orElseThrow(), 5) + " K")));
        }
        fit.ifPresent(row -> {
            FittedCycle cycle = FittedCycle.all(Details.of(row)).get(0);
            String proviso =
                    "if the model of " + Typography.shortened(row.label(), 40) + " is right and the instrument ideal";
            figures.add(figure(
                    "Affinity of " + Typography.shortened(cycle.route(" → "), 40),
                    Typography.withError(cycle.affinity(), cycle.affinityError()) + " kBT",
                    "per cycle, " + proviso));
            figures.add(figure(
                    "Net cycles",
                    Typography.withError(cycle.flux(), cycle.fluxError()) + " /" + layout.timeUnit(),
                    proviso));
        });
        return figures.isEmpty()
                ? List.of()
                : List.of(Tag.of("dl").styled("key-figures").add(figures));
    }

    private static Tag figure(String name, String value, String note) {
        return Tag.of("div")
                .add(
                        Tag.of("dt", name),
                        Tag.of("dd").styled("figure").thermal(value),
                        Tag.of("dd", note).styled("note"));
    }
}
