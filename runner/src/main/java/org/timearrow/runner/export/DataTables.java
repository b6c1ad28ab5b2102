package org.timearrow.runner.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.runner.folder.AtomicFile;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.text.Wording;

/** The tables of one or more measured data sets, which are streamed when they are written. */
public final class DataTables {
    private DataTables() {}

    /** Takes the outcomes by the name of their condition, which is empty for a single one. Gives contents by file name. */
    public static Map<String, AtomicFile.Content> of(
            Map<String, Outcome> outcomes, boolean export, Consumer<String> notices) {
        List<Tabulated> sets = outcomes.entrySet().stream()
                .filter(entry -> entry.getValue().plan().measurement().isPresent())
                .map(entry -> Tabulated.of(entry.getKey(), entry.getValue()))
                .toList();
        Map<String, AtomicFile.Content> tables = new LinkedHashMap<>();
        if (sets.isEmpty()) {
            return tables;
        }
        tables.put(OutputFolder.MOLECULES, table(sets, DataTables::molecules));
        if (export) {
            tables.put(OutputFolder.TRACES, table(sets, TracesCsv::write));
            if (sets.stream().anyMatch(Tabulated::hasStates)) {
                tables.put(OutputFolder.DWELLS, table(sets, DwellsCsv::write));
            }
            sets.stream()
                    .filter(data -> !data.hasStates())
                    .forEach(
                            data -> notices.accept(
                                    "No states are exported"
                                            + (data.condition().isEmpty() ? "" : " for " + data.condition())
                                            + ", and so no dwells: that takes a fit of hmm with two or more states, or files that hold states."));
        }
        return tables;
    }

    private static AtomicFile.Content table(List<Tabulated> sets, BiConsumer<List<Tabulated>, CsvWriter> writer) {
        return out -> {
            try {
                // Closing it would close the file, which is the caller's.
                CsvWriter csv =
                        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
                writer.accept(sets, csv);
                csv.flush();
            } catch (UncheckedIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        };
    }

    private static void molecules(List<Tabulated> sets, CsvWriter csv) {
        TableLines lines =
                new TableLines(csv, sets, List.of("trace", "file", "samples", "kept", "arrow", "arrow_stderr"));
        for (Tabulated data : sets) {
            for (MoleculeRow molecule : data.molecules()) {
                lines.add(
                        data,
                        List.of(
                                Wording.inert(data.name(molecule, 1)),
                                Wording.inert(molecule.file()),
                                Long.toString(molecule.samples()),
                                Long.toString(molecule.keptSamples()),
                                TableLines.number(molecule.arrow()),
                                TableLines.number(molecule.error())));
            }
        }
    }
}
