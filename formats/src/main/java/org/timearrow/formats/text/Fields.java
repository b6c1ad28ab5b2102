package org.timearrow.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The fields of one line, as ranges of its bytes without padding or quotation marks. For use by one thread. */
public final class Fields {
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\u00a0\u200b\ufeff]++|(?<![\\s\u00a0\u200b\ufeff])[\\s\u00a0\u200b\ufeff]++$");

    private final byte delimiter;
    private final Decimals decimals;
    private byte[] bytes = new byte[0];
    private int[] bounds = new int[32];
    private int count;
    private int cells;
    private boolean openQuote;

    /** Prepares to split lines of this dialect. */
    public Fields(Dialect dialect) {
        delimiter = (byte) dialect.delimiter();
        decimals = new Decimals(dialect.decimalMark(), dialect.markIsCertain());
    }

    /** Text without the visible and invisible spaces around it. */
    public static String tidy(String text) {
        boolean bare = !text.isEmpty() && isVisible(text.charAt(0)) && isVisible(text.charAt(text.length() - 1));
        return bare ? text : PADDING.matcher(text).replaceAll("");
    }

    private static boolean isVisible(char ascii) {
        return ascii > ' ' && ascii < 127;
    }

    /** Splits the current line. The fields are valid until the lines move on. */
    public Fields split(Lines lines) {
        return split(lines.bytes(), lines.start(), lines.end());
    }

    /** Splits a line of text. */
    public Fields split(String line) {
        byte[] encoded = line.getBytes(StandardCharsets.UTF_8);
        return split(encoded, 0, encoded.length);
    }

    private Fields split(byte[] line, int from, int to) {
        bytes = line;
        openQuote = false;
        byte separator = delimiter;
        boolean spaced = separator == Dialect.SPACES;
        int found = 0;
        for (int at = from; at < to; at++) {
            while (at < to && isPadding(line[at]) && (spaced || line[at] != separator)) {
                at++;
            }
            int start = at;
            boolean quoted = at < to && line[at] == '"';
            if (quoted) {
                at = closingQuote(at, to);
            }
            while (at < to && line[at] != separator && !(spaced && line[at] == '\t')) {
                at++;
            }
            store(found++, start, at, quoted);
        }
        cells = found + (!spaced && to > from && line[to - 1] == separator ? 1 : 0);
        while (found > 0 && bounds[2 * found - 2] == bounds[2 * found - 1]) {
            found--;
        }
        count = found;
        return this;
    }

    private int closingQuote(int opening, int to) {
        for (int at = opening + 1; at < to; at++) {
            if (bytes[at] == '"') {
                if (at + 1 == to || bytes[at + 1] != '"') {
                    return at;
                }
                at++;
            }
        }
        openQuote = true;
        return opening;
    }

    /** Whether a field opens a quotation that the line does not close. */
    public boolean hasOpenQuote() {
        return openQuote;
    }

    private void store(int index, int from, int to, boolean quoted) {
        int start = from;
        int end = to;
        while (end > start && isPadding(bytes[end - 1])) {
            end--;
        }
        if (quoted && end - start > 1 && bytes[end - 1] == '"') {
            start++;
            end--;
        }
        if (2 * index == bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * index);
        }
        bounds[2 * index] = start;
        bounds[2 * index + 1] = end;
    }

    /** Spaces, tabs and the end-of-file character of DOS. */
    private static boolean isPadding(byte character) {
        return character <= ' ' && (character == ' ' || character == '\t' || character == 0x1a);
    }

    /** The number of fields up to the last that is not empty. */
    public int count() {
        return count;
    }

    /** The number of fields, with the empty ones at the end. */
    public int cells() {
        return cells;
    }

    /** The field as a number: NaN if it is missing, and a value that fails {@link #isValid} if it is other text. */
    public double number(int index) {
        return index < count ? decimals.parse(bytes, bounds[2 * index], bounds[2 * index + 1]) : Double.NaN;
    }

    /** Whether a result of {@link #number} stands for a number or a missing one. */
    public static boolean isValid(double number) {
        return number != Decimals.NOT_A_NUMBER;
    }

    /** The field as text; empty beyond the last. */
    public String text(int index) {
        return index < count ? tidy(TextBytes.decode(bytes, bounds[2 * index], bounds[2 * index + 1])) : "";
    }

    /** All fields as text. */
    public List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    /** Whether the line begins as only a row of numbers does. */
    public boolean startsWithDigit() {
        return count > 0 && bytes[bounds[0]] >= '0' && bytes[bounds[0]] <= '9';
    }

    /** The 64-bit FNV-1a hash of the field, by which a name is recognised without decoding it. */
    public long fingerprint(int index) {
        long hash = 0xcbf29ce484222325L;
        if (index < count) {
            for (int at = bounds[2 * index]; at < bounds[2 * index + 1]; at++) {
                hash = (hash ^ (bytes[at] & 0xff)) * 0x100000001b3L;
            }
        }
        return hash;
    }
}
