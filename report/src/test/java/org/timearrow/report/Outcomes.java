package org.timearrow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.report.content.ArrowSpread;
import org.timearrow.report.content.Conclusion;
import org.timearrow.report.content.Grounds;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.content.Standing;

/** Makes up the results of a run, without any estimator at work. */
final class Outcomes {
    private final IdentityHashMap<Estimate, Integer> jobs = new IdentityHashMap<>();
    private final List<ResultRow> rows = new ArrayList<>();
    private final List<Standing> leaderboard = new ArrayList<>();
    private String name = "scenario";
    private Grounds grounds = new Grounds(
            OptionalDouble.empty(),
            0,
            0,
            OptionalDouble.empty(),
            "estimated",
            OptionalDouble.empty(),
            List.of(),
            Optional.empty());
    private List<MoleculeRow> molecules = List.of();
    private Optional<ArrowSpread> spread = Optional.empty();
    private OptionalDouble temperature = OptionalDouble.empty();
    private Layout layout = Layout.builder(Kind.STATES).symbols(3).build();
    private Optional<MeasuredData> measured = Optional.empty();

    /** A cell from keys and values in turn. */
    static Value.Mapping cell(Object... entries) {
        Value.Mapping cell = Value.Mapping.EMPTY;
        for (int i = 0; i < entries.length; i += 2) {
            cell = cell.with(
                    (String) entries[i],
                    entries[i + 1] instanceof Number number
                            ? Value.of(number.doubleValue())
                            : Value.of((String) entries[i + 1]));
        }
        return cell;
    }

    Outcomes named(String text) {
        name = text;
        return this;
    }

    Outcomes with(Standing standing) {
        leaderboard.add(standing);
        return this;
    }

    /** This and the next come before the data. */
    Outcomes with(Grounds figures, double kelvin) {
        grounds = figures;
        temperature = OptionalDouble.of(kelvin);
        return this;
    }

    Outcomes with(List<MoleculeRow> list, Optional<ArrowSpread> arrows) {
        molecules = list;
        spread = arrows;
        return this;
    }

    private static List<MoleculeRow> uncut(Recording data) {
        return data.traces().stream()
                .map(trace -> new MoleculeRow(
                        trace.name(),
                        "",
                        List.of(new MoleculeRow.Stretch(trace, List.of(new MoleculeRow.Kept(0, trace)))),
                        Double.NaN,
                        Double.NaN))
                .toList();
    }

    /** Makes the data measured; the note stands for all that reading, cleaning and the verdict have to say. */
    Outcomes measured(Recording data, String note) {
        return measured(data, note, new Conclusion("not-detected", "Nothing was found.", List.of(note)));
    }

    Outcomes measured(Recording data, String note, Conclusion conclusion) {
        layout = data.layout();
        measured = Optional.of(new MeasuredData(
                data,
                List.of(note),
                List.of(note),
                conclusion,
                grounds,
                molecules.isEmpty() ? uncut(data) : molecules,
                spread,
                temperature));
        return this;
    }

    Outcomes add(String label, Estimate.Builder estimate) {
        return add(Value.Mapping.EMPTY, 0, label, estimate.build(), Double.NaN);
    }

    /** Results with the same estimate object share their job, as in a real plan. */
    Outcomes add(Value.Mapping cell, int replicate, String label, Estimate estimate, double truth) {
        rows.add(new ResultRow(
                cell,
                replicate,
                label,
                "job " + jobs.computeIfAbsent(estimate, unused -> rows.size()),
                Guarantee.LOWER_BOUND,
                estimate,
                "kB/" + layout.timeUnit(),
                DoubleStream.of(truth).filter(Double::isFinite).findAny(),
                new ResultRow.Input(false, Optional.of(layout), Optional.empty())));
        return this;
    }

    String html() {
        Value.Mapping provenance = cell("version", "1", "java", "17", "seed", 1)
                .with("plugins", Value.of(List.of(cell("kind", "estimator", "id", name))))
                .with("inputs", Value.of(List.of(cell("path", name, "sha256", "0abc"))));
        return Report.of(
                new ReportContent(name, "Made up.", 0.01, rows, leaderboard, measured, "name: " + name, provenance));
    }

    /** The report, which must have been made without a fault. */
    Page page() {
        String html = html();
        assertEquals(Optional.empty(), fault(html));
        return Page.parse(html);
    }

    static Optional<String> fault(String html) {
        return Pattern.compile("class=\"fault\">[^<]*")
                .matcher(html)
                .results()
                .map(found -> found.group())
                .findFirst();
    }
}
