package org.timearrow.runner.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.data.Kind;
import org.timearrow.runner.scenario.AnalysisScenario;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The data that {@code analyze} and {@code inspect} read, and how. */
final class ReadingOptions {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Data files, or folders of them.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "What the samples are: ${COMPLETION-CANDIDATES}.")
    private @Nullable String kind;

    @Option(names = "--dt", paramLabel = "SECONDS", description = "Time from one frame to the next.")
    private @Nullable String interval;

    @Option(
            names = "--exposure",
            paramLabel = "SECONDS",
            description = "Time over which a frame is averaged (default: dt for camera data, 0 for states).")
    private @Nullable String exposure;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Unit of the files' times: ps, ns, us, ms, s, min, h, or a number of seconds.")
    private @Nullable String timeUnit;

    @Option(
            names = "--temperature",
            paramLabel = "KELVIN",
            description = "Temperature of the sample, for watts and for forces in pN.")
    private @Nullable String temperature;

    @Option(
            names = "--stiffness",
            paramLabel = "PN_PER_NM",
            description = "Stiffness of the trap whose centre a column gives, for the heat.")
    private @Nullable String stiffness;

    @Option(
            names = "--columns",
            paramLabel = "ROLE=COLUMN,...",
            description =
                    "Columns by header name or number from 1. Roles: time, trace, state, duration, signal, donor, acceptor, fret, x, y, z, angle, detector, force, trap.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE,...",
            description = "A setting of the reader or the cleaning, such as format=table or bleaching=false.")
    private List<String> settings = new ArrayList<>();

    AnalysisScenario scenario() {
        AnalysisScenario scenario = new AnalysisScenario(paths);
        Optional.ofNullable(kind).ifPresent(value -> scenario.data("kind", value));
        Optional.ofNullable(interval).ifPresent(value -> scenario.data("dt", value));
        Optional.ofNullable(exposure).ifPresent(value -> scenario.data("exposure", value));
        Optional.ofNullable(timeUnit).ifPresent(value -> scenario.data("time-unit", value));
        Optional.ofNullable(temperature).ifPresent(value -> scenario.data("temperature", value));
        Optional.ofNullable(stiffness).ifPresent(value -> scenario.data("stiffness", value));
        columns.forEach(scenario::columns);
        settings.forEach(scenario::set);
        return scenario;
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Kind.values()).map(Kind::id).iterator();
        }
    }
}
