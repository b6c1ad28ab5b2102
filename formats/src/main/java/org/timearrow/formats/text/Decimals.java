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

    /** More digits may not fit in 64 bits. */
    private static final int MOST_DIGITS = 19;

    private static final int LONGEST_NUMBER = 400;
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#(N/A|NV|DIV/0!|VALUE!|WERT!|NUM!|ZAHL!|REF!|NULL!)(?=$|[\\s,;|])");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)[+-]?(nan(\\(ind\\))?|inf|infinity|1[.,]#[a-z]+0*)|na|<na>|n/a|null|none|missing|not found|[-.?\u2013\u2014]|--+|");

    private final byte mark;
    private final Pattern grouped;
    private final byte[] copy = new byte[LONGEST_NUMBER];
    private int stop;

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
        return value != NOT_A_NUMBER ? value : unusual(TextBytes.decode(bytes, from, to));
    }

    private double plain(byte[] bytes, int from, int to) {
        double value = scan(bytes, from, to);
        return stop == to ? value : NOT_A_NUMBER;
    }

    /** The number with which a range of at least one byte starts, or {@link #NOT_A_NUMBER}. It ends at {@link #stop}. */
    double scan(byte[] bytes, int from, int to) {
        boolean negative = bytes[from] == '-';
        int first = negative || bytes[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int at = first;
        for (; at < to && isDigit(bytes[at]); at++) {
            mantissa = 10 * mantissa + (bytes[at] & 0xf);
        }
        int point = at < to && bytes[at] == mark ? at++ : -1;
        for (; at < to && isDigit(bytes[at]); at++) {
            mantissa = 10 * mantissa + (bytes[at] & 0xf);
        }
        stop = at;
        int digits = at - first - (point < 0 ? 0 : 1);
        int exponent =
                (at < to && (bytes[at] | 0x20) == 'e' ? exponent(bytes, to) : 0) - (point < 0 ? 0 : at - point - 1);
        if (digits == 0 || stop - from > LONGEST_NUMBER) {
            return NOT_A_NUMBER;
        }
        double value = digits > MOST_DIGITS || mantissa < 0 ? Double.NaN : scaled(mantissa, exponent);
        return Double.isNaN(value) ? precise(bytes, from, stop, point) : negative ? -value : value;
    }

    private static boolean isDigit(byte character) {
        return (char) (character - '0') < 10;
    }

    int stop() {
        return stop;
    }

    /** Takes in a suffix such as e-05 at {@link #stop}, if it is one. */
    private int exponent(byte[] bytes, int to) {
        int sign = stop + 1;
        int first = sign < to && (bytes[sign] == '-' || bytes[sign] == '+') ? sign + 1 : sign;
        int value = 0;
        for (int at = first; at < to && isDigit(bytes[at]); at++) {
            value = Math.min(10 * value + bytes[at] - '0', 100_000);
            stop = at + 1;
        }
        return value > 0 && bytes[sign] == '-' ? -value : value;
    }

    /** The mantissa times a power of ten, correctly rounded; NaN where that takes more than a few operations. */
    private static double scaled(long mantissa, int exponent) {
        if (Math.abs(exponent) >= TENS.length) {
            return Double.NaN;
        }
        double high = (double) mantissa;
        if (mantissa <= 1L << 53) {
            // Both operands are exact, so the one rounding is the correct one (Clinger 1990).
            return exponent < 0 ? high / TENS[-exponent] : exponent == 0 ? high : high * TENS[exponent];
        }
        if (exponent > 0 || high >= 0x1p63) {
            return Double.NaN;
        }
        // The remainder of the division is exact. It settles the last bit unless the result is next to a tie.
        double power = TENS[-exponent];
        double quotient = high / power;
        double rest = (Math.fma(-quotient, power, high) + (double) (mantissa - (long) high)) / power;
        double value = quotient + rest * (1 + 1e-9);
        return value == quotient + rest * (1 - 1e-9) ? value : Double.NaN;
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
