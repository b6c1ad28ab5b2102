package org.timearrow.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Preview;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.Shape;
import org.timearrow.formats.text.Dialect;
import org.timearrow.formats.text.Fields;
import org.timearrow.formats.text.Lines;

/** Tells title, header, units and rows apart in the first lines of a table. */
final class HeaderSearch {
    private static final int ROWS_JUDGED = 100;

    /** A header is not looked for below so many rows of data in a row. */
    private static final int ROWS_THAT_END_THE_SEARCH = 8;

    private static final Pattern NO_UNITS = Pattern.compile("[-\\s,;|]+");
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(#+|%+|//+) ?");
    private static final List<Pattern> OTHER_SEPARATORS = List.of(
            Pattern.compile("\\s*\\t\\s*| {2,}"), Pattern.compile("\\s++(?![(\\[])"), Pattern.compile("\\s*[,;]\\s*"));

    private final Path file;
    private final List<String> lines;
    private final Dialect dialect;
    private final Fields fields;
    private final int[] filled;
    private final BitSet numeric = new BitSet();
    private int width;

    /** The usual number of fields. The table is wider if a column is filled in a few rows only. */
    private int usualWidth;

    HeaderSearch(Path file, List<String> lines, Dialect dialect) {
        this.file = file;
        this.lines = lines;
        this.dialect = dialect;
        fields = new Fields(dialect);
        filled = IntStream.range(0, lines.size())
                .filter(i -> TableHead.isFilled(lines.get(i)))
                .toArray();
    }

    TableHead find(Account account) {
        judgeColumns();
        int header = headerWithKnownNames();
        int first = header >= 0 ? firstRowBelow(header) : firstRow();
        if (header < 0) {
            header = headerAbove(first);
        }
        if (first == lines.size()) {
            throw new InputException("the file has no rows of data", "remove it, or export the data again").in(file);
        }
        List<Heading> headings = new ArrayList<>(
                header < 0 ? List.of() : names(header).stream().map(Heading::of).toList());
        width = Math.max(width, headings.size());
        while (headings.size() < width) {
            headings.add(Heading.NONE);
        }
        Set<String> headerLines = new HashSet<>();
        for (int line = Math.max(header, 0); header >= 0 && line < first; line++) {
            headerLines.add(Fields.tidy(lines.get(line)));
            if (line > header) {
                addUnits(fields.split(uncommented(line)).texts(), headings);
            }
        }
        int above = header >= 0 ? header : first;
        if (filled[0] < above) {
            account.assume("The text above the " + (header >= 0 ? "header" : "first row") + " is skipped.");
        }
        // The header itself states nothing about other columns than its own.
        Stated stated = Stated.in(IntStream.range(0, first)
                .filter(line -> !headerLines.contains(Fields.tidy(lines.get(line))))
                .mapToObj(lines::get)
                .toList());
        headings.replaceAll(
                heading -> heading.role().equals(Optional.of(Role.TIME)) ? stated.complete(heading) : heading);
        Preview preview = new Preview(file, headings, shapes(first, headerLines));
        return new TableHead(dialect, preview, first, headerLines, stated, false);
    }

    /** Finds the usual number of fields and the columns of numbers, from the last lines read. */
    private void judgeColumns() {
        Map<Integer, Integer> widths = new TreeMap<>();
        int[] balance = new int[TableHead.MOST_COLUMNS];
        for (int i = Math.max(filled.length / 2, filled.length - ROWS_JUDGED); i < filled.length; i++) {
            widths.merge(split(filled[i]).count(), 1, Integer::sum);
            for (int column = 0; column < fields.count(); column++) {
                double value = fields.number(column);
                // Among names too, -1 may stand for unassigned.
                int vote = value == -1 ? 0 : 2;
                balance[column] += Double.isFinite(value) ? vote : Fields.isValid(value) ? 0 : -1;
            }
        }
        int most = Collections.max(widths.values());
        widths.forEach((count, often) -> width = 4 * often >= most ? count : width);
        usualWidth = width;
        IntStream.range(0, width).forEach(column -> numeric.set(column, balance[column] >= 0));
        if (dialect.delimiter() != Dialect.SPACES && !numeric.isEmpty()) {
            widenForShortColumns();
        }
    }

    /** A column may end early. Its cells are then empty, or the rows get shorter and never longer again. */
    private void widenForShortColumns() {
        int[] rows = Arrays.stream(filled)
                .filter(line -> isRow(line) && holdsData(line))
                .toArray();
        int[] counts = Arrays.stream(rows).map(line -> split(line).count()).toArray();
        boolean narrowing = counts.length > 2
                && counts[2] == counts[0]
                && IntStream.range(1, counts.length).allMatch(i -> counts[i] <= counts[i - 1]);
        int cells = split(filled[filled.length - 1]).cells();
        width = Math.max(
                width,
                Arrays.stream(counts)
                        .filter(count -> narrowing || count <= cells)
                        .max()
                        .orElse(0));
    }

    private Fields split(int line) {
        if (fields.split(lines.get(line)).count() > TableHead.MOST_COLUMNS) {
            throw new InputException(
                            "the line has " + fields.count() + " columns and the limit is " + TableHead.MOST_COLUMNS,
                            "if each line is a trace, give --set traces=rows")
                    .atLine(file, line + 1);
        }
        return fields;
    }

    private boolean isRow(int line) {
        if (!TableHead.isFilled(lines.get(line)) || split(line).count() == 0) {
            return false;
        }
        long numbers = numeric.stream()
                .filter(column -> Double.isFinite(fields.number(column)))
                .count();
        // A remark in a column of numbers makes no title of a row that has its other numbers.
        boolean remarked = fields.count() >= usualWidth
                && numbers > 2
                && 3 * numbers >= 2L * numeric.cardinality()
                && Fields.isValid(fields.number(numeric.nextSetBit(0)));
        return (remarked || numeric.stream().allMatch(column -> Fields.isValid(fields.number(column))))
                && (2 * fields.count() > width || dialect.delimiter() != Dialect.SPACES);
    }

    /** The first of the lines that name the most roles, or -1. */
    private int headerWithKnownNames() {
        int best = -1;
        long mostRoles = 0;
        int run = 0;
        for (int line = 0; line < lines.size() && run < ROWS_THAT_END_THE_SEARCH; line++) {
            boolean row = isRow(line);
            run = row ? run + 1 : 0;
            if (row && !numeric.isEmpty()) {
                continue;
            }
            long roles = names(line).stream()
                    .filter(name -> Heading.of(name).role().isPresent())
                    .count();
            // States may be called A, D or E, which are also names of columns.
            if (roles > mostRoles && (!numeric.isEmpty() || !recurs(line))) {
                best = line;
                mostRoles = roles;
            }
            if (best >= 0 && numeric.isEmpty()) {
                break;
            }
        }
        return best;
    }

    private boolean recurs(int line) {
        String text = lines.get(line);
        return (width == 1 && text.strip().length() == 1)
                || (Collections.frequency(lines, text) > 1
                        && Heading.of(text).role().filter(Role.STATE::equals).isEmpty());
    }

    /** Passes over further header lines, as TrackMate writes them, but never over a line with a number in it. */
    private int firstRowBelow(int header) {
        // A dash in place of a unit would pass for a missing value.
        boolean dashes = header + 1 < lines.size()
                && NO_UNITS.matcher(lines.get(header + 1)).matches();
        int line = header + (dashes ? 2 : 1);
        while (line < lines.size() && !isRow(line) && !(TableHead.isFilled(lines.get(line)) && holdsData(line))) {
            line++;
        }
        return line;
    }

    private boolean holdsData(int line) {
        split(line);
        if (width == 1) {
            return !Heading.isUnit(fields.text(0))
                    && !Heading.of(fields.text(0)).key().isEmpty();
        }
        return numeric.stream().anyMatch(column -> Double.isFinite(fields.number(column)));
    }

    private int firstRow() {
        int line = 0;
        while (line < lines.size() && (!isRow(line) || isColumnNumbering(line) || isLoneName(line) || isTitle(line))) {
            line++;
        }
        // A first row with a slip in it is no title, and is left for the reader to refuse.
        boolean slip = line > 0
                && width > 1
                && TableHead.isFilled(lines.get(line - 1))
                && !isRow(line - 1)
                && fields.count() == width
                && holdsData(line - 1)
                && fields.texts().stream().allMatch(cell -> cell.codePoints().anyMatch(Character::isDigit))
                && names(line - 1).isEmpty();
        return slip ? line - 1 : line;
    }

    /** A line of fewer fields above a line that is no row, such as a year above the header. */
    private boolean isTitle(int line) {
        return split(line).count() < usualWidth
                && line + 1 < lines.size()
                && TableHead.isFilled(lines.get(line + 1))
                && !isRow(line + 1);
    }

    /** In a table without numbers, a line at the top that never comes again is not a state. */
    private boolean isLoneName(int line) {
        return numeric.isEmpty() && filled.length > 20 && line < filled[10] && !recurs(line);
    }

    /** The header 0, 1, 2, ... that pandas gives to columns without names. */
    private boolean isColumnNumbering(int line) {
        List<String> cells = split(line).texts();
        int index = cells.get(0).isEmpty() ? 1 : 0;
        boolean counts = line == filled[0]
                && filled.length > 1
                && IntStream.range(index, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(i - index)));
        return counts
                && (index == 1
                        || (cells.size() > 1
                                && split(filled[1]).texts().stream().allMatch(cell -> cell.contains("."))));
    }

    /** The line of names right above the first row, or above a line of units; -1 if there is none. */
    private int headerAbove(int first) {
        for (int line = first - 1; line >= 0; line--) {
            List<String> names = names(line);
            boolean units = names.stream()
                    .allMatch(name -> name.isEmpty() || Heading.of(name).key().isEmpty() || Heading.isUnit(name));
            if (!lines.get(line).isBlank() && (names.isEmpty() || !units || line == 0)) {
                boolean remark = Lines.isComment(lines.get(line))
                        && !lines.get(line).contains(String.valueOf(dialect.delimiter()));
                return names.isEmpty()
                                || remark
                                || (Lines.isComment(lines.get(line)) && dialect.delimiter() == Dialect.SPACES)
                        ? -1
                        : line;
            }
        }
        return -1;
    }

    private String uncommented(int line) {
        return COMMENT_MARK.matcher(lines.get(line)).replaceFirst("");
    }

    /** The line as one name for each column; empty if it cannot be split like that. */
    private List<String> names(int line) {
        String text = uncommented(line);
        List<String> own = fields.split(text).texts();
        long numbers = IntStream.range(0, own.size())
                .filter(i -> Double.isFinite(fields.number(i)))
                .count();
        if (own.size() > TableHead.MOST_COLUMNS || (2 * numbers >= own.size() && !startsWithTime(own))) {
            return List.of();
        }
        // Empty cells at the end are columns without a name, unless they pad a title.
        boolean known = own.size() > 1
                && own.size() < usualWidth
                && own.stream().allMatch(name -> Heading.of(name).role().isPresent());
        if (own.size() == width
                || ((known ? fields.cells() : own.size()) >= usualWidth && dialect.delimiter() != Dialect.SPACES)) {
            return own;
        }
        for (Pattern separator : OTHER_SEPARATORS) {
            List<String> names = separator.splitAsStream(text.strip()).toList();
            if (names.size() == width
                    && text.length() < 10_000
                    && (own.size() == 1 || dialect.delimiter() == Dialect.SPACES)) {
                return names;
            }
        }
        // R leaves out the name of the column of row names.
        if (own.size() == width - 1
                && split(filled[filled.length - 1]).text(0).matches("\\d+")
                && lines.get(filled[filled.length - 1]).startsWith("\"")) {
            return Stream.concat(Stream.of(""), own.stream()).toList();
        }
        return List.of();
    }

    /** Traces side by side are often just numbered. */
    private static boolean startsWithTime(List<String> names) {
        return names.size() > 2 && Heading.of(names.get(0)).role().equals(Optional.of(Role.TIME));
    }

    private static void addUnits(List<String> cells, List<Heading> headings) {
        for (int column = 0; column < Math.min(cells.size(), headings.size()); column++) {
            Heading cell = Heading.of(cells.get(column));
            String unit = cell.key().isEmpty() && !cell.unit().isEmpty() ? cell.unit() : cell.text();
            boolean repeatsName = cell.role().isPresent()
                    && cell.unit().isEmpty()
                    && !cell.key().startsWith("sec");
            if (!repeatsName
                    && (Heading.isUnit(unit) || !unit.equals(cell.text()))
                    && headings.get(column).unit().isEmpty()) {
                headings.set(column, headings.get(column).withUnit(unit));
            }
        }
    }

    private List<Shape> shapes(int first, Set<String> headerLines) {
        int[] rows = Arrays.stream(filled)
                .filter(line -> line >= first
                        && (headerLines.isEmpty()
                                || !headerLines.contains(lines.get(line).strip())))
                .toArray();
        double[][] values = new double[width][rows.length];
        int[] words = new int[width];
        int[] numbers = new int[width];
        for (int i = 0; i < rows.length; i++) {
            split(rows[i]);
            for (int column = 0; column < width; column++) {
                double value = fields.number(column);
                // Any whole number that tells names apart will do for a name.
                values[column][i] = Fields.isValid(value) ? value : (double) (fields.fingerprint(column) >>> 12);
                words[column] += Fields.isValid(value) ? 0 : 1;
                numbers[column] += Double.isFinite(value) ? 1 : 0;
            }
        }
        return IntStream.range(0, width)
                .mapToObj(column -> shape(values[column], words[column], numbers[column]))
                .toList();
    }

    /** A stray word among numbers is a fault to report, but states may well be called 0, 1 and open. */
    private static Shape shape(double[] values, int words, int numbers) {
        boolean mixed =
                words > 2 && 10 * words > numbers && Arrays.stream(values).noneMatch(value -> Math.abs(value % 1) > 0);
        return new Shape(values, words > numbers || mixed);
    }
}
