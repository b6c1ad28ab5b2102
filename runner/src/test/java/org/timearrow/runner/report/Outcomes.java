package org.timearrow.runner.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.timearrow.api.Estimator;
import org.timearrow.api.Provider;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.file.Reading;
import org.timearrow.runner.data.DataSet;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.plan.Choice;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.plan.Source;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.plugin.Spi;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/** Makes up the results of a run, without any estimator at work. */
final class Outcomes {
    private static final Origin ORIGIN = new Origin("made-up", "1", Optional.empty(), true);
    private static final Installed<Estimator> ESTIMATOR = installed(Spi.ESTIMATOR, Estimator.class);

    private final IdentityHashMap<Estimate, Integer> jobs = new IdentityHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private Scenario scenario = new Scenario(Node.Table.empty("test"), Optional.empty());
    private Recording recording =
            Recording.of(Layout.builder(Kind.STATES).symbols(3).build(), List.of());
    private Optional<Measurement> measurement = Optional.empty();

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

    /** A provider that answers only for its guarantee. */
    private static <P extends Provider> Installed<P> installed(Spi<P> spi, Class<P> type) {
        Object provider = Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals("guarantee") ? Guarantee.LOWER_BOUND : "made-up");
        return new Installed<>(spi, "made-up", type.cast(provider), ORIGIN);
    }

    Outcomes with(String key, String value) {
        scenario = scenario.with(key, new Node.Scalar(value, "test"));
        return this;
    }

    /** Makes the data measured; the note stands for all that reading and cleaning have to say. */
    Outcomes measured(Recording data, String note) {
        recording = data;
        DataSet read = new DataSet(
                installed(Spi.FORMAT, TraceFormat.class),
                List.of(Path.of("a.csv")),
                Reading.of(data).assumption(note).warning(note).build(),
                List.of(),
                Value.Mapping.EMPTY);
        measurement = Optional.of(
                new Measurement(read, Cleaned.of(data).note(note).build(), List.of("0abc"), Value.Mapping.EMPTY));
        return this;
    }

    Outcomes add(String label, Estimate.Builder estimate) {
        return add(Value.Mapping.EMPTY, 0, label, estimate.build(), Double.NaN);
    }

    /** Results with the same estimate object share their job, as in a real plan. */
    Outcomes add(Value.Mapping cell, int replicate, String label, Estimate estimate, double truth) {
        Source source = new Source(
                "",
                new Source.Recorded(recording),
                EstimationContext.of(0),
                DoubleStream.of(truth).filter(Double::isFinite).findAny());
        Choice<Estimator> choice = new Choice<>(ESTIMATOR, Settings.of(List.of()), Node.Table.empty("test"));
        String key = "job " + jobs.computeIfAbsent(estimate, unused -> rows.size());
        rows.add(new Row(new Slot(cell, replicate, label, new Job(key, source, choice)), estimate, 0));
        return this;
    }

    /** The report, had each estimate taken this long. */
    String html(double seconds) {
        Plan plan =
                new Plan(scenario, rows.stream().map(Row::slot).toList(), measurement, List.of(ESTIMATOR.provenance()));
        return Report.of(Outcome.of(
                plan,
                rows.stream()
                        .map(row -> new Row(row.slot(), row.estimate(), seconds))
                        .toList()));
    }

    /** The report, which must have been made without a fault. */
    Page page() {
        String html = html(0);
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
