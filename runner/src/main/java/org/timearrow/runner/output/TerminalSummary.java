package org.timearrow.runner.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.Standing;
import org.timearrow.report.text.Rounding;
import org.timearrow.report.text.Thermal;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.text.Wording;

/** What a run prints: a short table, its warnings, and the verdict. */
public final class TerminalSummary {
    private static final int MAX_LINES = 48;
    private static final int MAX_NOTES = 12;
    private static final int LONGEST_CELL = 32;

    private final Outcome outcome;
    private final List<String> notes = new ArrayList<>();

    private TerminalSummary(Outcome outcome) {
        this.outcome = outcome;
    }

    public static String of(Outcome outcome) {
        List<String> parts = new ArrayList<>(List.of(outcome.plan().scenario().name() + "\n"));
        TerminalSummary summary = new TerminalSummary(outcome);
        List<Standing> leaderboard = outcome.leaderboard();
        parts.add(leaderboard.isEmpty() ? summary.table() : leaderboard(leaderboard));
        if (!summary.notes.isEmpty()) {
            parts.add(summary.notes());
        }
        outcome.rows().stream()
                .filter(row -> row.estimate().status() == Status.FAILED)
                .findFirst()
                .ifPresent(row -> parts.add(Figures.count(outcome.failures(), "result") + " failed; the first is "
                        + row.label() + ": " + row.estimate().warnings().get(0) + "\n"));
        outcome.verdict().ifPresent(verdict -> parts.add(summary.verdict(verdict)));
        return Wording.printable(String.join("\n", parts));
    }

    private String table() {
        // Replicates of measured data share their samples, so the scatter between them is no standard error.
        boolean averaged = outcome.plan().measurement().isEmpty();
        Map<List<Value>, List<Row>> groups = outcome.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.cell(), Value.of(row.label()), Value.of(averaged ? 0 : row.replicate())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int replicates = outcome.plan().scenario().get(Scenario.REPLICATES);
        List<String> header = new ArrayList<>(outcome.cellKeys());
        String unit = outcome.rows().get(0).unit();
        header.addAll(List.of(
                "estimator",
                "value (" + unit + ")",
                "stderr",
                "95 % interval",
                "p",
                "truth",
                "share",
                "guarantee",
                "status"));
        TextTable table = new TextTable(header);
        groups.values().stream().limit(MAX_LINES).forEach(rows -> table.add(line(rows)));
        return table
                + (averaged && replicates > 1
                        ? "Each value is the mean of " + replicates
                                + " replicates, with the standard error of that mean.\n"
                        : "")
                + (groups.size() > MAX_LINES
                        ? "... and " + (groups.size() - MAX_LINES) + " more lines in " + OutputFolder.CSV + ".\n"
                        : "");
    }

    /** One line for the replicates of a cell and estimator. */
    private List<String> line(List<Row> rows) {
        Row first = rows.get(0);
        Estimate estimate = first.estimate();
        double[] values = rows.stream()
                .flatMapToDouble(row -> row.estimate().value().stream())
                .toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        boolean single = rows.size() == 1;
        List<String> line = new ArrayList<>();
        first.cell().entries().values().forEach(value -> line.add(shortened(value.toString())));
        line.addAll(List.of(
                first.label(),
                Rounding.number(mean, 4),
                Rounding.number(
                        single
                                ? estimate.standardError().orElse(Double.NaN)
                                : values.length < 2
                                        ? Double.NaN
                                        : Math.sqrt(squares / values.length / (values.length - 1)),
                        2),
                single && estimate.low().isPresent()
                        ? Rounding.number(estimate.low(), 4) + " to " + Rounding.number(estimate.high(), 4)
                        : "-",
                single ? pValue(estimate.pValue()) : "-",
                Rounding.number(first.truth(), 4),
                Rounding.percent(mean / first.truth().orElse(Double.NaN)),
                first.guarantee().id(),
                status(rows)));
        return line;
    }

    /** A p-value for a table. */
    public static String pValue(OptionalDouble p) {
        return p.orElse(1) < Rounding.SMALLEST_QUOTED_P
                ? "<" + Rounding.number(Rounding.SMALLEST_QUOTED_P, 1)
                : Rounding.number(p, 2);
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL - 3) + "..." : text;
    }

    private String status(List<Row> rows) {
        Map<Status, Long> counts = rows.stream()
                .collect(Collectors.groupingBy(row -> row.estimate().status(), TreeMap::new, Collectors.counting()));
        StringBuilder status = new StringBuilder(counts.entrySet().stream()
                .map(entry -> (counts.size() > 1 ? entry.getValue() + " " : "")
                        + entry.getKey().id())
                .collect(Collectors.joining(", ")));
        // The warnings of one replicate stand for the others, which differ in their figures.
        for (String warning : rows.stream()
                .map(Row::estimate)
                .max(Comparator.comparing(Estimate::status)
                        .thenComparing(estimate -> estimate.warnings().size()))
                .orElseThrow()
                .warnings()) {
            if (!notes.contains(warning)) {
                notes.add(warning);
            }
            status.append(" [").append(notes.indexOf(warning) + 1).append(']');
        }
        return status.toString();
    }

    private String notes() {
        return IntStream.range(0, Math.min(notes.size(), MAX_NOTES))
                        .mapToObj(i -> "[" + (i + 1) + "] " + notes.get(i) + "\n")
                        .collect(Collectors.joining())
                + (notes.size() > MAX_NOTES ? "The other warnings are in " + OutputFolder.CSV + ".\n" : "");
    }

    private String verdict(Verdict verdict) {
        Stream<String> unsaid = verdict.warnings().stream()
                .filter(warning ->
                        !verdict.sentence().contains(warning) && notes.stream().noneMatch(warning::endsWith));
        return unsaid.map(warning -> "Warning: " + warning + "\n").collect(Collectors.joining()) + "Verdict: "
                + verdict.finding().id() + ". " + verdict.sentence() + "\n" + power(verdict)
                + verdict.hiddenDriving()
                        .filter(Verdict.HiddenDriving::found)
                        .map(hidden -> "Hidden driving: " + hidden.evidence() + "\n")
                        .orElse("");
    }

    private String power(Verdict verdict) {
        Measurement data = outcome.plan().measurement().orElseThrow();
        OptionalDouble kelvin = data.data().temperature();
        return Thermal.watts(verdict.atLeast(), data.recording().layout(), kelvin).stream()
                .filter(watts -> watts > 0)
                .mapToObj(watts -> "At " + Value.of(kelvin.orElseThrow()) + " K, that is a power of at least "
                        + Rounding.number(Rounding.down(watts, 3), 3) + " W.\n")
                .collect(Collectors.joining());
    }

    private static String leaderboard(List<Standing> standings) {
        TextTable table = new TextTable(
                List.of("estimator", "guarantee", "answered", "recovered", "coverage", "false alarms", "seconds"));
        for (Standing standing : standings) {
            table.add(List.of(
                    standing.label(),
                    standing.guarantee().id(),
                    Rounding.percent(standing.answered()),
                    Rounding.percent(standing.recovered()),
                    Rounding.percent(standing.coverage()),
                    Rounding.percent(standing.falseAlarms()),
                    Rounding.number(standing.seconds(), 2)));
        }
        TextTable cases = new TextTable(
                Stream.concat(Stream.of("recovered in"), standings.stream().map(Standing::label))
                        .toList());
        List<Standing.InCase> driven = standings.get(0).cases();
        driven.stream()
                .limit(MAX_LINES)
                .map(Standing.InCase::name)
                .forEach(name -> cases.add(Stream.concat(
                                Stream.of(shortened(name)),
                                standings.stream().map(standing -> Rounding.percent(standing.recoveredIn(name))))
                        .toList()));
        return table + "Recovered is the mean over all driven cases, with 0 for no answer.\n"
                + (driven.isEmpty() ? "" : "\n" + cases) + "Each case is in " + OutputFolder.CSV + ".\n";
    }
}
