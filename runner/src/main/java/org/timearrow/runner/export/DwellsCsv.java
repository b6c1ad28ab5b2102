package org.timearrow.runner.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.runner.text.Wording;

/** The content of dwells.csv. Each cleaned piece has a name of its own, so that no reader joins two across a cut. */
final class DwellsCsv {
    private final Tabulated data;
    private final Layout layout;
    private final MoleculeRow molecule;
    private final TableLines lines;
    private int part;
    private int piece = -1;
    private String state = "";
    private double start;
    private double duration;
    private double last;
    private long samples;

    private DwellsCsv(Tabulated data, MoleculeRow molecule, TableLines lines) {
        this.data = data;
        this.molecule = molecule;
        this.lines = lines;
        layout = data.layout();
    }

    static void write(List<Tabulated> sets, CsvWriter csv) {
        TableLines lines = new TableLines(csv, sets, List.of("trace", "state", "start", "duration"));
        for (Tabulated data : sets.stream().filter(Tabulated::hasStates).toList()) {
            for (MoleculeRow molecule : data.molecules()) {
                DwellsCsv dwells = new DwellsCsv(data, molecule, lines);
                for (MoleculeRow.Stretch stretch : molecule.stretches()) {
                    StretchWalk.through(data, stretch, dwells::visit);
                    dwells.close(dwells.last);
                    dwells.piece = -1;
                }
            }
        }
    }

    private void visit(Chunk chunk, int at, double time, int nextPiece, String nextState) {
        boolean joined = nextPiece == piece;
        if (!joined || !nextState.equals(state)) {
            // Between photons, a jump is placed halfway.
            double edge = joined && layout.kind() == Kind.PHOTONS ? (last + time) / 2 : time;
            close(joined ? edge : last);
            part += joined || nextPiece < 0 ? 0 : 1;
            piece = nextPiece;
            state = nextState;
            start = edge;
        }
        samples++;
        duration += layout.kind() == Kind.DWELLS ? chunk.times()[at] : 0;
        last = time;
    }

    /** Photons end at the time given; frames and dwells have their own lengths. */
    private void close(double end) {
        if (piece >= 0) {
            double length = layout.kind() == Kind.PHOTONS
                    ? end - start
                    : layout.kind() == Kind.DWELLS ? duration : (double) samples * layout.interval();
            lines.add(
                    data,
                    List.of(
                            Wording.inert(data.name(molecule, part)),
                            TableLines.symbol(state),
                            TableLines.time(start),
                            TableLines.time(length)));
        }
        samples = 0;
        duration = 0;
    }
}
