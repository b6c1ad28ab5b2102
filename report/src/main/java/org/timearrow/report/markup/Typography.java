package org.timearrow.report.markup;

import java.util.OptionalDouble;
import org.timearrow.report.text.Rounding;

/** Numbers and names as a page shows them. */
public final class Typography {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Typography() {}

    /** A number with the given significant digits, or nothing if it is missing. */
    public static String number(double value, int digits) {
        return Double.isFinite(value) ? typeset(Rounding.number(value, digits)) : "";
    }

    /** The same without trailing zeros, for a number that was set rather than measured. */
    public static String brief(double value, int digits) {
        if (value == Math.rint(value) && Math.abs(value) < 1e6) {
            return typeset(Long.toString((long) value));
        }
        return Double.isFinite(value)
                ? typeset(Rounding.number(value, digits).replaceFirst("(?:\\.0*|(\\.\\d*[1-9])0*)(e|$)", "$1$2"))
                : "";
    }

    /** A value with its standard error, if that is known. */
    public static String withError(double value, double error) {
        return number(value, 3) + (Double.isFinite(value) && error > 0 ? " ± " + number(error, 2) : "");
    }

    /** A share as a whole percentage, or nothing if it is missing. */
    public static String percent(double share) {
        return Double.isFinite(100 * share) ? brief(Math.rint(100 * share), 3) + " %" : "";
    }

    /** A p-value, without digits that say more about an approximation than about the data. */
    public static String probability(OptionalDouble p) {
        return p.orElse(1) < Rounding.SMALLEST_QUOTED_P
                ? "< " + brief(Rounding.SMALLEST_QUOTED_P, 1)
                : number(p.orElse(Double.NaN), 2);
    }

    /** The power of 1000 in which numbers up to this size are best counted; 1 if they need no exponent. */
    public static double commonUnit(double size) {
        boolean awkward = (size > 1e-100 && size < 1e-3) || (size >= 1e6 && size < 1e100);
        return awkward ? Double.parseDouble("1e" + 3 * (int) Math.floor(StrictMath.log10(size) / 3)) : 1;
    }

    /** Such as "p = 0.02". */
    public static String evidence(double p) {
        return (p < Rounding.SMALLEST_QUOTED_P ? "p " : "p = ") + probability(OptionalDouble.of(p));
    }

    /** A lower limit, which rounding must not raise. */
    public static String limit(double value) {
        return number(Rounding.down(value, 3), 3);
    }

    /** The text, with its middle left out if it is too long: names of files often differ only at the end. */
    public static String shortened(String text, int length) {
        int[] points = text.codePoints().toArray();
        if (points.length <= length) {
            return text;
        }
        int tail = (length - 1) / 2;
        return new String(points, 0, length - 1 - tail) + "…" + new String(points, points.length - tail, tail);
    }

    private static String typeset(String number) {
        int split = number.indexOf('e');
        if (split < 0) {
            return number.replace('-', '−');
        }
        StringBuilder text = new StringBuilder(number.substring(0, split).replace('-', '−') + "×10");
        number.substring(split + 1)
                .chars()
                .forEach(digit -> text.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString().replaceFirst("^(−?)1×", "$1");
    }
}
