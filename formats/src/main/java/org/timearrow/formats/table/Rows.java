package org.timearrow.formats.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.text.Dialect;
import org.timearrow.formats.text.Fields;
import org.timearrow.formats.text.Lines;
import org.timearrow.formats.text.PlainRows;

/** The rows of a table, without the empty lines, comments and repeated headers among them. */
final class Rows implements Closeable {
    private final TableHead head;
    private final Lines lines;
    private final Fields fields;
    private final PlainRows plainRows;
    private final boolean numbersOnly;
    private final int width;
    private final long[] headerStarts;
    private boolean plain;

    /** Opens the table at its top, or where {@link #lines} stood in an earlier pass, to read some of its columns. */
    Rows(TableHead head, Collection<Integer> columns, long offset, long line) throws IOException {
        boolean[] wanted = new boolean[head.width()];
        columns.forEach(column -> wanted[column] = true);
        numbersOnly = columns.stream()
                .noneMatch(column -> head.preview().shapes().get(column).named());
        plainRows = new PlainRows(head.dialect(), wanted);
        this.head = head;
        width = head.width();
        fields = new Fields(head.dialect());
        headerStarts = head.header().stream()
                .flatMap(text -> Stream.of(text, "\ufeff" + text))
                .mapToLong(text -> fields.split(text).fingerprint(0))
                .toArray();
        lines = new Lines(head.preview().file(), offset, line);
    }

    boolean next() throws IOException {
        plain = numbersOnly && lines.number() >= head.skipped() && plainRows.next(lines);
        return plain || nextOfAnyForm();
    }

    private boolean nextOfAnyForm() throws IOException {
        while (lines.next()) {
            if (lines.number() <= head.skipped() || lines.isComment()) {
                continue;
            }
            int count = fields.split(lines).count();
            if (count > 0 && !repeatsHeader()) {
                if (fields.hasOpenQuote()) {
                    throw lines.fault(
                            "a quotation mark is not closed on this line",
                            "remove it, or the line break within the cell");
                }
                if (count != width) {
                    requireFit(count);
                }
                return true;
            }
        }
        return false;
    }

    private boolean repeatsHeader() {
        if (fields.startsWithDigit()) {
            return false;
        }
        long start = fields.fingerprint(0);
        for (long known : headerStarts) {
            if (known == start) {
                return head.header().contains(Fields.tidy(lines.text()));
            }
        }
        return false;
    }

    /** Too few fields are empty cells at the end, unless spaces separate them and any could be the missing one. */
    private void requireFit(int count) {
        if (count > width ? !fields.text(width).startsWith("#") : head.dialect().delimiter() == Dialect.SPACES) {
            throw lines.fault(
                    "the line has " + Account.count(count, "field") + " but the table has "
                            + Account.count(width, "column") + ": " + Account.quote(lines.text()),
                    "correct or remove the line, writing NaN for a missing value; --set delimiter and --set decimal"
                            + " say how fields and numbers are written");
        }
    }

    /** The number in a column of the current row; NaN if it is missing. */
    double number(int column) {
        double value = plain ? plainRows.number(column) : fields.number(column);
        if (!Fields.isValid(value)) {
            throw notANumber(column);
        }
        return value;
    }

    private InputException notANumber(int column) {
        String text = fields.text(column);
        return lines.fault(
                Account.quote(text) + " in " + head.preview().describe(column) + " is not a number",
                text.matches("[-+\\d.,]+")
                        ? "use one decimal mark throughout, and name it with --set decimal=point or --set decimal=comma"
                        : "correct or remove the line, or choose other --columns; an empty cell or NaN marks a missing value");
    }

    /** The fields of the current row. */
    Fields fields() {
        return plain ? fields.split(lines) : fields;
    }

    Lines lines() {
        return lines;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
