package org.timearrow.runner.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.runner.text.Wording;

/** The content of traces.csv: every sample, cleaned where it was kept and as read where it was cut. */
final class TracesCsv {
    private TracesCsv() {}

    static void write(List<Tabulated> sets, CsvWriter csv) {
        List<String> values = sets.stream()
                .flatMap(data -> columns(data.layout()).stream())
                .distinct()
                .toList();
        TableLines lines = new TableLines(
                csv,
                sets,
                Stream.of(List.of("trace", "time"), values, List.of("kept", "state"))
                        .flatMap(List::stream)
                        .toList());
        for (Tabulated data : sets) {
            int[] places =
                    values.stream().mapToInt(columns(data.layout())::indexOf).toArray();
            data.molecules().forEach(molecule -> write(data, molecule, places, lines));
        }
    }

    /** By the names that the table reader knows; a name that this table uses otherwise gets a prefix. */
    private static List<String> columns(Layout layout) {
        if (layout.kind().hasSymbols()) {
            return List.of(
                    layout.kind() == Kind.STATES ? "observed" : layout.kind() == Kind.DWELLS ? "duration" : "detector");
        }
        return layout.kind() == Kind.ANGLE
                ? List.of("angle (rad)")
                : Stream.concat(
                                layout.channels().stream()
                                        .map(name -> Set.of("trace", "time", "kept", "state", "condition")
                                                        .contains(name)
                                                ? "value " + name
                                                : name),
                                layout.hasForce() ? Stream.of("force (kT/length)") : Stream.empty())
                        .toList();
    }

    /** A stretch goes on under the same name only where the times show the gap before it. */
    private static void write(Tabulated data, MoleculeRow molecule, int[] places, TableLines lines) {
        Layout layout = data.layout();
        int part = 0;
        double end = Double.POSITIVE_INFINITY;
        for (MoleculeRow.Stretch stretch : molecule.stretches()) {
            double start = StretchWalk.start(stretch.read(), layout);
            part += layout.kind().hasFrames() && !layout.uneven() && start > end + layout.interval() / 2 ? 0 : 1;
            end = start + (double) stretch.read().length() * layout.interval();
            String name = Wording.inert(data.name(molecule, part));
            StretchWalk.through(data, stretch, (chunk, at, time, piece, state) -> {
                List<String> fields = new ArrayList<>(
                        List.of(name, layout.kind() == Kind.PHOTONS ? TableLines.number(time) : TableLines.time(time)));
                for (int place : places) {
                    fields.add(place < 0 ? "" : value(layout, chunk, at, place));
                }
                fields.add(piece < 0 ? "0" : "1");
                fields.add(TableLines.symbol(
                        layout.kind() == Kind.DWELLS ? layout.symbols().get(chunk.symbols()[at]) : state));
                lines.add(data, fields);
            });
        }
    }

    private static String value(Layout layout, Chunk chunk, int at, int channel) {
        if (layout.kind() == Kind.DWELLS) {
            return TableLines.number(chunk.times()[at]);
        }
        if (layout.kind().hasSymbols()) {
            return TableLines.symbol(layout.symbols().get(chunk.symbols()[at]));
        }
        return TableLines.number(channel < layout.channels().size() ? chunk.values(channel)[at] : chunk.forces()[at]);
    }
}
