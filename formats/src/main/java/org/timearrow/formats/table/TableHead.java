package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Preview;
import org.timearrow.formats.roles.Shape;
import org.timearrow.formats.text.Dialect;
import org.timearrow.formats.text.Lines;

/**
 * What the first lines of a text table tell.
 *
 * @param skipped the number of lines above the first row
 * @param header the lines that name the columns, by which a repetition of them further down is recognised
 * @param sideBySide whether the program that wrote it puts traces side by side
 */
record TableHead(Dialect dialect, Preview preview, int skipped, Set<String> header, Stated stated, boolean sideBySide) {
    static final int MOST_COLUMNS = 20_000;

    private static final int LINES_READ = 1000;
    private static final int LINES_GLANCED = 30;
    private static final int CHARACTERS_READ = 1 << 20;

    static TableHead of(Path file, ReadRequest request) throws IOException {
        return of(file, LINES_READ, request);
    }

    /** The head of another file of the experiment. A glance is enough if it turns out to be written like this one. */
    TableHead ofSibling(Path file, ReadRequest request) throws IOException {
        if (file.equals(preview.file())) {
            return this;
        }
        try {
            TableHead glance = of(file, skipped + LINES_GLANCED, request);
            if (glance.dialect.equals(dialect)
                    && glance.preview.headings().equals(preview.headings())
                    && glance.named().equals(named())) {
                return glance;
            }
        } catch (InputException e) {
            // More lines may settle it.
        }
        return of(file, request);
    }

    private List<Boolean> named() {
        return preview.shapes().stream().map(Shape::named).toList();
    }

    private static TableHead of(Path file, int count, ReadRequest request) throws IOException {
        List<String> lines = firstLines(file, count);
        List<String> filled = requireText(file, lines);
        Dialect dialect = dialect(file, filled, request.settings());
        TableHead head = new HeaderSearch(file, lines, dialect).find(request.account());
        List<String> top = lines.subList(0, head.skipped);
        return SimulationHeads.gromacs(head, top, request)
                .or(() -> SimulationHeads.plumed(head, top, request))
                .or(() -> TrackerHeads.deepLabCut(head, top))
                .or(() -> TrackerHeads.mash(head))
                .or(() -> EventHeads.clampfit(head, request.account()))
                .or(() -> EventHeads.scan(head, request.account()))
                .orElse(head);
    }

    static Dialect dialect(Path file, List<String> filled, Settings settings) {
        try {
            return Dialect.of(filled, settings);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** The first lines, until so many are neither empty nor comments, or fewer if they are long. */
    static List<String> firstLines(Path file, int count) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Lines reader = new Lines(file)) {
            int filled = 0;
            for (long size = 0;
                    filled < count
                            && (size < CHARACTERS_READ || filled < 4)
                            && size < 32L * CHARACTERS_READ
                            && reader.next(); ) {
                String line = reader.text();
                lines.add(line);
                size += line.length() + 32;
                filled += isFilled(line) ? 1 : 0;
            }
        }
        return lines;
    }

    static boolean isFilled(String line) {
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if (c > ' ' && c != ',' && c != ';' && c != '"') {
                return !Lines.isComment(line);
            }
        }
        return false;
    }

    /** The lines that are neither empty nor comments, of which there must be some. */
    static List<String> requireText(Path file, List<String> lines) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).indexOf('\0') >= 0) {
                throw new InputException(
                                "the file is not text, or is damaged: it has zero bytes in it",
                                "if it is a binary format that 'timearrow plugins' does not list, export it as text; if not, copy it again")
                        .atLine(file, i + 1);
            }
        }
        List<String> filled = lines.stream().filter(TableHead::isFilled).toList();
        if (filled.isEmpty()) {
            boolean blank = lines.stream().allMatch(String::isBlank);
            throw new InputException(
                            blank ? "the file is empty" : "the file has no rows of data",
                            "remove it, or export the data again")
                    .in(file);
        }
        return filled;
    }

    /** The same table, as a program is known to write it. */
    TableHead known(List<Heading> headings, Stated timing, boolean tracesSideBySide) {
        return new TableHead(
                dialect,
                new Preview(preview.file(), headings, preview.shapes()),
                skipped,
                header,
                timing,
                tracesSideBySide);
    }

    ColumnPlan plan(ReadRequest request) {
        boolean asked = request.settings().find(ColumnPlan.TRACES).equals(Optional.of("columns"));
        return ColumnPlan.of(preview, request, new ColumnPlan.Hint(sideBySide || asked, false, Optional.empty()));
    }

    int width() {
        return preview.headings().size();
    }
}
