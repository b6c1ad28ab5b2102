package org.timearrow.formats.text;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.roles.Heading;

/**
 * How fields and numbers are written.
 *
 * @param delimiter the character between fields, {@link #SPACES} or {@link #WHOLE_LINE}
 * @param decimalMark a point or a comma
 * @param markIsCertain whether the user named the mark, so that the other one can only group thousands
 */
public record Dialect(char delimiter, char decimalMark, boolean markIsCertain) {
    /** The delimiter that stands for any run of spaces and tabs. */
    public static final char SPACES = ' ';

    /** The delimiter of a single column: no line contains it. */
    public static final char WHOLE_LINE = '\n';

    /** Numbers with decimal points between spaces or tabs. */
    public static final Dialect PLAIN = new Dialect(SPACES, '.', false);

    /** Overrides the delimiter found. */
    public static final Parameter<String> DELIMITER = Parameter.choice(
                    "delimiter",
                    "What separates the columns; found from the rows if left out",
                    "comma",
                    "semicolon",
                    "tab",
                    "space",
                    "bar",
                    "none")
            .optional();

    /** Overrides the decimal mark found. */
    public static final Parameter<String> DECIMAL = Parameter.choice(
                    "decimal", "The decimal mark; found from the numbers if left out", "point", "comma")
            .optional();

    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "space", SPACES, "bar", '|', "none", WHOLE_LINE);
    private static final Pattern COMMA_NUMBER =
            Pattern.compile("[+\u2212-]?[\\d.' \u00a0\u202f]*,\\d+([eE][+-]?\\d+)?");
    private static final Pattern POINT_NUMBER =
            Pattern.compile("[+\u2212-]?[\\d,' \u00a0\u202f]*\\.\\d+([eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_FRACTION = Pattern.compile("\\s*[+-]?\\d+(,\\d+)?([eE][+-]?\\d+)?\\s*");
    private static final Pattern NO_PAIR_OF_INTEGERS = Pattern.compile("\\s*(-0,\\d+|[+-]?\\d+,0\\d+).*");
    private static final int LINES_JUDGED = 200;

    /**
     * Finds the dialect of the first lines of a file, judging mainly by the last of them, which lie below any title.
     *
     * @param lines lines that are neither empty nor comments
     * @throws InputException if commas could mark either decimals or thousands
     */
    public static Dialect of(List<String> lines, Settings settings) {
        List<String> body = lines.subList(Math.max(lines.size() / 2, lines.size() - LINES_JUDGED), lines.size());
        Optional<Character> mark = settings.find(DECIMAL).map(word -> word.equals("comma") ? ',' : '.');
        char delimiter = settings.find(DELIMITER).map(DELIMITERS::get).orElseGet(() -> delimiter(lines, body, mark));
        return new Dialect(delimiter, mark.orElseGet(() -> decimalMark(lines, delimiter)), mark.isPresent());
    }

    /** The word that {@link #DELIMITER} has for this delimiter. */
    public String delimiterName() {
        return DELIMITER.choices().stream()
                .filter(word -> Objects.equals(DELIMITERS.get(word), delimiter))
                .findFirst()
                .orElseThrow();
    }

    private static char delimiter(List<String> lines, List<String> body, Optional<Character> mark) {
        for (char candidate : new char[] {';', '|'}) {
            if (most(body, line -> line.indexOf(candidate) >= 0 && !isWithinCell(candidate, line))) {
                return candidate;
            }
        }
        Fields tabbed = new Fields(new Dialect('\t', '.', false));
        Fields spaced = new Fields(PLAIN);
        Fields spacedWithCommas = new Fields(new Dialect(SPACES, ',', false));
        if (most(body, line -> line.indexOf('\t') >= 0 && !line.contains(",\t"))) {
            boolean aligned = most(
                    body,
                    line -> numbers(spaced.split(line)) > tabbed.split(line).count());
            return aligned ? SPACES : '\t';
        }
        if (body.stream().anyMatch(line -> line.indexOf(',') >= 0)) {
            if (most(body, line -> numbers(spacedWithCommas.split(line)) > 1 && !line.contains(", "))
                    && most(body, line -> numbers(spacedWithCommas.split(line)) == spacedWithCommas.count())) {
                return SPACES;
            }
            if (body.stream().allMatch(line -> COMMA_FRACTION.matcher(line).matches() || !line.contains(","))
                    && mark.map(given -> given == ',').orElseGet(() -> isOneColumnOfFractions(lines))) {
                return WHOLE_LINE;
            }
            if (most(body, line -> line.indexOf(',') >= 0)) {
                return ',';
            }
        }
        return most(body, line -> numbers(spaced.split(line)) > 0 && spaced.count() > 1) ? SPACES : WHOLE_LINE;
    }

    /** Whether commas or tabs split more numbers from the line, as where a cell reads "r=255;g=0;b=0". */
    private static boolean isWithinCell(char candidate, String line) {
        long own = Math.max(numbers(line, candidate, '.'), numbers(line, candidate, ','));
        return Math.max(numbers(line, ',', '.'), numbers(line, '\t', '.')) > Math.max(own, 1);
    }

    /** Tells 0,25 from the two columns 0 and 25: by a header of one name, or by digits that no integer has. */
    private static boolean isOneColumnOfFractions(List<String> lines) {
        int first = 0;
        while (first < lines.size() && !COMMA_FRACTION.matcher(lines.get(first)).matches()) {
            first++;
        }
        if (first > 0 && lines.get(first - 1).contains(",")) {
            return false;
        }
        return (first > 0 && Heading.of(lines.get(first - 1)).role().isPresent())
                || lines.stream().anyMatch(NO_PAIR_OF_INTEGERS.asMatchPredicate());
    }

    private static char decimalMark(List<String> lines, char delimiter) {
        if (lines.stream().skip(lines.size() / 2).noneMatch(line -> line.contains(delimiter == ',' ? "\"" : ","))) {
            return '.';
        }
        Fields fields = new Fields(new Dialect(delimiter, '.', false));
        List<String> cells = lines.stream()
                .flatMap(line -> fields.split(line).texts().stream())
                .toList();
        List<String> commas =
                cells.stream().filter(COMMA_NUMBER.asMatchPredicate()).toList();
        long sureCommas =
                commas.stream().filter(THOUSANDS.asMatchPredicate().negate()).count();
        long surePoints = cells.stream()
                .filter(POINT_NUMBER
                        .asMatchPredicate()
                        .and(THOUSANDS.asMatchPredicate().negate()))
                .count();
        if (!commas.isEmpty() && sureCommas == 0 && surePoints == 0) {
            throw new InputException(
                    "the comma in " + Account.quote(commas.get(0)) + " could mark decimals or thousands",
                    "say which is the decimal mark, with --set decimal=comma or --set decimal=point");
        }
        return sureCommas > surePoints ? ',' : '.';
    }

    private static long numbers(String line, char delimiter, char mark) {
        return line.indexOf(delimiter) < 0 ? 0 : numbers(new Fields(new Dialect(delimiter, mark, false)).split(line));
    }

    private static long numbers(Fields fields) {
        return IntStream.range(0, fields.count())
                .filter(index -> Fields.isValid(fields.number(index)))
                .count();
    }

    private static boolean most(List<String> lines, Predicate<String> test) {
        return 2 * lines.stream().filter(test).count() > lines.size();
    }
}
