package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.Settings;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.ColumnPlan;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.text.Dialect;
import org.timearrow.formats.text.Fields;
import org.timearrow.formats.text.Labels;
import org.timearrow.formats.text.Lines;

/** Text in which each line is a whole trace. */
final class RowTraces {
    /** A file of one line with more fields than this is a sequence, not a table of one sample. */
    private static final int WIDEST_SAMPLE = 12;

    private RowTraces() {}

    static boolean suits(Path file, Settings settings) throws IOException {
        Optional<String> traces = settings.find(ColumnPlan.TRACES);
        if (traces.isPresent()) {
            return traces.get().equals("rows");
        }
        List<String> filled = TableHead.requireText(file, TableHead.firstLines(file, 2));
        if (filled.size() > 1) {
            return false;
        }
        List<String> cells = fields(file, filled, settings).split(filled.get(0)).texts();
        return cells.size() > WIDEST_SAMPLE
                && (cells.stream().distinct().count() < cells.size() / 2
                        || cells.get(0).matches("[-+.]?\\d.*"));
    }

    static List<Grid> read(Path file, ReadRequest request) throws IOException {
        request.account().assume("Each line is read as a trace; --set traces says how traces are arranged.");
        Fields fields = fields(file, TableHead.requireText(file, TableHead.firstLines(file, 20)), request.settings());
        List<Grid> grids = new ArrayList<>();
        try (Lines lines = new Lines(file)) {
            while (lines.next()) {
                if (!lines.isComment() && fields.split(lines).count() > 0) {
                    grids.add(new Grid(file, "line " + lines.number(), List.of(series(fields, lines))));
                }
            }
        }
        return grids;
    }

    private static Fields fields(Path file, List<String> filled, Settings settings) {
        Dialect dialect = TableHead.dialect(file, filled, settings);
        return new Fields(dialect.delimiter() == Dialect.WHOLE_LINE ? Dialect.PLAIN : dialect);
    }

    private static Grid.Series series(Fields fields, Lines lines) {
        int[] words = IntStream.range(0, fields.count())
                .filter(i -> !Fields.isValid(fields.number(i)))
                .toArray();
        if (words.length == 0) {
            return new Grid.Series(Heading.NONE, Column.of(fields.count(), fields::number));
        }
        if (2 * words.length < fields.count()) {
            throw lines.fault(
                    Account.quote(fields.text(words[0])) + " in field " + (words[0] + 1) + " is not a number",
                    "leave only the samples on each line");
        }
        Labels labels = new Labels();
        return new Grid.Series(Heading.NONE, Column.of(fields.count(), i -> labels.code(fields, i)), labels.names());
    }
}
