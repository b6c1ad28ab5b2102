package org.timearrow.runner.output;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.plan.DataSource;
import org.timearrow.runner.plan.Plan;
import org.timearrow.runner.plan.Slot;
import org.timearrow.runner.text.Json;

/** Writes the simulated traces of a plan as tables that {@code analyze} reads back. */
public final class TraceFiles {
    /** The first line of each file. Only files that have it are ever replaced. */
    private static final String MARK = "# Simulated by timearrow";

    private static final Pattern NAME = Pattern.compile("trace-\\d+\\.csv");

    private TraceFiles() {}

    /** Writes a file for each trace, in a subfolder for each recording if there are several; returns how many. */
    public static long write(Plan plan, Path out) throws IOException {
        Map<String, Slot> slots = new LinkedHashMap<>();
        for (Slot slot : plan.slots()) {
            DataSource source = slot.job().source();
            if (source.subject() instanceof DataSource.Unavailable unavailable
                    && unavailable.answer().status() == Status.FAILED) {
                throw new IOException(unavailable.answer().warnings().get(0));
            }
            if (source.subject() instanceof DataSource.Recorded
                    && plan.measurement().isEmpty()) {
                slots.putIfAbsent(source.identity(), slot);
            }
        }
        if (slots.isEmpty()) {
            throw plan.scenario()
                    .root()
                    .find("length")
                    .or(() -> plan.scenario().root().find("data"))
                    .orElse(plan.scenario().root())
                    .wrong(
                            "there is nothing to simulate",
                            "give a model and a finite length, like length: {samples: 1e5}");
        }
        long files = 0;
        int number = 0;
        for (Slot slot : slots.values()) {
            Recording recording = ((DataSource.Recorded) slot.job().source().subject()).recording();
            Path folder = slots.size() == 1 ? out : out.resolve("cell-" + padded(++number, slots.size()));
            String origin = slots.size() == 1
                    ? ""
                    : "# cell " + Json.compact(slot.cell()) + ", replicate " + slot.replicate() + "\n";
            write(recording, folder, origin);
            files += recording.traces().size();
        }
        return files;
    }

    private static void write(Recording recording, Path folder, String origin) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw OutputFolder.unwritable(folder, e);
        }
        removeEarlier(folder);
        Path part = folder.resolve(".trace.part");
        try {
            for (int i = 0; i < recording.traces().size(); i++) {
                try (Writer out = Files.newBufferedWriter(part)) {
                    out.write(MARK + "\n" + origin + header(recording.layout()));
                    write(recording.traces().get(i), recording.layout(), out);
                }
                Files.move(
                        part,
                        folder.resolve(
                                "trace-" + padded(i + 1, recording.traces().size()) + ".csv"),
                        StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(part);
        }
    }

    /** Traces left from an earlier simulation would be analysed together with the new ones. */
    private static void removeEarlier(Path folder) throws IOException {
        List<Path> earlier;
        try (Stream<Path> listing = Files.list(folder)) {
            earlier = listing.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches())
                    .toList();
        }
        for (Path file : earlier) {
            try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
                if (!MARK.equals(in.readLine())) {
                    throw new InputException(
                                    "this file is in the way, and timearrow did not write it",
                                    "choose another folder with --out")
                            .in(file);
                }
            }
        }
        for (Path file : earlier) {
            Files.delete(file);
        }
    }

    private static String header(Layout layout) {
        String columns = switch (layout.kind()) {
            case STATES -> "time (s),state";
            case DWELLS -> "state,duration (s)";
            case PHOTONS -> "time (s),detector";
            case SIGNAL -> "time (s),signal";
            case ANGLE -> "time (s),angle (rad)";
            case FRET, VECTOR -> "time (s)," + String.join(",", layout.channels());
            case POSITION ->
                "time (s),"
                        + String.join(
                                ",",
                                List.of("x", "y", "z")
                                        .subList(0, layout.channels().size()));
        };
        return (layout.kind().hasFrames() ? "# exposure (s): " + Value.of(layout.exposure()) + "\n" : "")
                + (layout.discreteTime() ? "# discrete time\n" : "") + columns
                + (layout.hasForce() ? ",force (kT/length)" : "") + "\n";
    }

    private static void write(Trace trace, Layout layout, Writer out) throws IOException {
        BigDecimal interval = BigDecimal.valueOf(layout.interval());
        Chunk chunk = Chunk.of(layout);
        StringBuilder lines = new StringBuilder();
        long frame = 0;
        try (TraceReader reader = trace.open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                lines.setLength(0);
                for (int i = 0; i < count; i++) {
                    if (layout.kind() == Kind.DWELLS) {
                        lines.append(chunk.symbols()[i])
                                .append(',')
                                .append(chunk.times()[i])
                                .append('\n');
                        continue;
                    }
                    lines.append(
                            layout.kind().hasFrames()
                                    ? interval.multiply(BigDecimal.valueOf(frame++))
                                            .toPlainString()
                                    : Double.toString(chunk.times()[i]));
                    if (layout.kind().hasSymbols()) {
                        lines.append(',').append(chunk.symbols()[i]);
                    }
                    for (int channel = 0; channel < layout.channels().size(); channel++) {
                        lines.append(',').append(chunk.values(channel)[i]);
                    }
                    if (layout.hasForce()) {
                        lines.append(',').append(chunk.forces()[i]);
                    }
                    lines.append('\n');
                }
                out.append(lines);
            }
        }
    }

    private static String padded(int number, int largest) {
        return String.format(Locale.ROOT, "%0" + Integer.toString(largest).length() + "d", number);
    }
}
