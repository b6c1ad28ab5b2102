package org.timearrow.runner.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Kind;
import org.timearrow.api.file.ColumnRole;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.scenario.Node;

/** The keys of a scenario's {@code data} that hold for every format. */
public final class DataKeys {
    private static final Parameter<String> KIND = Parameter.choice(
                    "kind",
                    "What the samples are; by default guessed from the files",
                    Arrays.stream(Kind.values()).map(Kind::id).toArray(String[]::new))
            .optional();
    private static final Parameter<Double> INTERVAL = Parameter.number(
                    "dt", "Time from one frame to the next; by default from the files")
            .above(0)
            .withUnit("s")
            .optional();
    private static final Parameter<Double> EXPOSURE = Parameter.number(
                    "exposure", "Time over which a frame is averaged; by default dt for camera data and 0 for states")
            .atLeast(0)
            .withUnit("s")
            .optional();
    private static final Parameter<String> TIME_UNIT = Parameter.text(
                    "time-unit", "Unit of the files' times: ps, ns, us, ms, s, min, h, or a number of seconds")
            .optional();
    static final Parameter<Double> TEMPERATURE = Parameter.number(
                    "temperature", "Temperature of the sample, for watts and for forces in pN")
            .above(0)
            .withUnit("K")
            .optional();
    static final Parameter<String> FORMAT = Parameter.text(
                    "format", "Id of the reader; by default the one that recognises the files")
            .optional();

    private static final Parameter<Double> STIFFNESS = Parameter.number(
                    "stiffness", "Stiffness of the trap whose centre a column gives, for the estimator heat")
            .above(0)
            .withUnit("pN/nm")
            .optional();
    private static final Parameter<List<String>> SIGNALS = Parameter.names(
                    "signals", "Columns of a vector; by default all with numbers, but for time and trace")
            .optional();
    static final Parameter<List<String>> ODD = Parameter.names(
                    "odd",
                    "Columns that change sign when time is reversed, such as velocities; makes the data a vector")
            .optional();

    /** Those that are plain parameters; "path" and "columns" stand beside them. */
    public static final List<Parameter<?>> PARAMETERS =
            List.of(KIND, INTERVAL, EXPOSURE, TIME_UNIT, TEMPERATURE, STIFFNESS, SIGNALS, ODD, FORMAT);

    private static final Map<String, Double> SECONDS = Map.of(
            "ps", 1e-12, "ns", 1e-9, "us", 1e-6, "µs", 1e-6, "μs", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "h",
            3600.0);

    private DataKeys() {}

    /** Refuses any key that neither the runner, a cleaner nor one of these formats takes. */
    static void allowOnly(Node.Table data, CleanStage cleaning, List<Installed<TraceFormat>> formats) {
        Stream<Parameter<?>> parameters = Stream.of(
                        PARAMETERS.stream(),
                        Instrument.PARAMETERS.stream(),
                        cleaning.parameters().stream(),
                        formats.stream().flatMap(format -> format.provider().parameters().stream()))
                .flatMap(stream -> stream);
        data.allowOnly(
                formats.size() == 1 ? "data of format " + formats.get(0).id() : "data",
                Stream.concat(Stream.of("path", "columns", Instrument.CONTROL), parameters.map(Parameter::name))
                        .distinct()
                        .toList());
    }

    static ReadOptions options(Node.Table data) {
        Settings settings = data.settings(PARAMETERS);
        ReadOptions.Builder options = ReadOptions.builder();
        settings.find(KIND).ifPresent(kind -> options.kind(Kind.valueOf(kind.toUpperCase(Locale.ROOT))));
        settings.find(INTERVAL).ifPresent(options::interval);
        settings.find(EXPOSURE).ifPresent(options::exposure);
        settings.find(TEMPERATURE).ifPresent(options::temperature);
        settings.find(STIFFNESS).ifPresent(options::stiffness);
        settings.find(SIGNALS).ifPresent(options::signals);
        settings.find(ODD).ifPresent(options::odd);
        data.find(TIME_UNIT.name()).ifPresent(unit -> options.secondsPerTimeUnit(seconds(unit)));
        data.find("columns").ifPresent(node -> {
            Node.Table columns = node.table("columns", "{time: 1, donor: Idd}");
            columns.allowOnly(
                    "columns",
                    Arrays.stream(ColumnRole.values()).map(ColumnRole::id).toList());
            for (Node.Entry entry : columns.entries()) {
                options.column(
                        ColumnRole.valueOf(entry.name().toUpperCase(Locale.ROOT)),
                        entry.value().word("a column"));
            }
        });
        return options.build();
    }

    private static double seconds(Node unit) {
        String name = unit.word("time-unit");
        Double known = SECONDS.get(name.toLowerCase(Locale.ROOT));
        if (known != null) {
            return known;
        }
        if (!name.matches("[\\d.].*")) {
            throw unit.wrong(
                    "unknown time unit '" + name + "'",
                    "choose from ps, ns, us, ms, s, min, h, or give a number of seconds");
        }
        return unit.as(Parameter.number(TIME_UNIT.name(), "").above(0));
    }
}
