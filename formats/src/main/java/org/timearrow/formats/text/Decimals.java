package org.timearrow.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Parses decimal numbers, correctly rounded. The usual spellings cost no allocation. For use by one thread. */
final class Decimals {
    /** The result for text that is neither a number nor a sign for a missing one, which gives NaN. */
    static final double NOT_A_NUMBER = Double.NEGATIVE_INFINITY;

    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final int LONGEST_NUMBER = 400;
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#(N/A|NV|DIV/0!|VALUE!|WERT!|NUM!|ZAHL!|REF!|NULL!)(?=$|[\\s,;|])");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[+-]?(nan(\\(ind\\))?|inf|infinity|1[.,]#[a-z]+0*)|na|<na>|n/a|null|none|missing|[-.?\u2013\u2014]|--+|");

    private final byte mark;
    private final Pattern grouped;
    private final byte[] copy = new byte[LONGEST_NUMBER];

    /** With {@code certain}, the other mark before three digits groups thousands even where no fraction follows. */
    Decimals(char mark, boolean certain) {
        this.mark = (byte) mark;
        String other = mark == '.' ? "," : "\\.";
        String fraction = "[" + mark + "]\\d*";
        String group = "(" + other + "\\d{3})";
        grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}(([ '\u2019\u00a0\u202f]\\d{3})+(" + fraction + ")?|" + group + "+"
                + fraction + "|" + group + (certain ? "+" : "{2,}") + ")");
    }

    static boolean startsWithErrorValue(String text) {
        return ERROR_VALUE.matcher(text).lookingAt();
    }

    /** The number, NaN for a missing or infinite one, or {@link #NOT_A_NUMBER}. */
    double parse(byte[] bytes, int from, int to) {
        if (from == to) {
            return Double.NaN;
        }
        double value = plain(bytes, from, to);
        return value != NOT_A_NUMBER ? value : unusual(Encoding.decode(bytes, from, to));
    }

    private double plain(byte[] bytes, int from, int to) {
        boolean negative = bytes[from] == '-';
        int first = negative || bytes[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int point = -1;
        int at = first;
        for (; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (bytes[at] == mark && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digits = at - first - (point < 0 ? 0 : 1);
        int written = at == to ? 0 : exponent(bytes, at, to);
        if (digits == 0 || written == Integer.MIN_VALUE || to - from > LONGEST_NUMBER) {
            return NOT_A_NUMBER;
        }
        int exponent = written - (point < 0 ? 0 : at - point - 1);
        if (digits > 18 || mantissa > 1L << 53 || Math.abs(exponent) >= TENS.length) {
            return precise(bytes, from, to, point);
        }
        // Both operands are exact, so the one rounding is the correct one (Clinger 1990).
        double value = exponent < 0 ? mantissa / TENS[-exponent] : mantissa * TENS[exponent];
        return negative ? -value : value;
    }

    /** The value of a suffix such as e-05, or the least integer if the bytes are something else. */
    private static int exponent(byte[] bytes, int from, int to) {
        if ((bytes[from] | 0x20) != 'e' || from + 1 == to) {
            return Integer.MIN_VALUE;
        }
        boolean negative = bytes[from + 1] == '-';
        int first = negative || bytes[from + 1] == '+' ? from + 2 : from + 1;
        int value = 0;
        for (int at = first; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return Integer.MIN_VALUE;
            }
            value = Math.min(10 * value + bytes[at] - '0', 100_000);
        }
        return first == to ? Integer.MIN_VALUE : negative ? -value : value;
    }

    private double precise(byte[] bytes, int from, int to, int point) {
        System.arraycopy(bytes, from, copy, 0, to - from);
        if (point >= 0) {
            copy[point - from] = '.';
        }
        double value = JavaDoubleParser.parseDouble(copy, 0, to - from);
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    private double unusual(String written) {
        if (written.length() > LONGEST_NUMBER) {
            return NOT_A_NUMBER;
        }
        String text = Fields.tidy(written).replace('\u2212', '-');
        if (MISSING.matcher(text).matches() || ERROR_VALUE.matcher(text).matches()) {
            return Double.NaN;
        }
        if (grouped.matcher(text).matches()) {
            text = text.replaceAll("[^-0-9" + (char) mark + "]", "");
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return plain(bytes, 0, bytes.length);
    }
}
