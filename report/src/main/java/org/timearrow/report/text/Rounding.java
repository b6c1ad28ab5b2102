package org.timearrow.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as people read them, the same in every locale. */
public final class Rounding {
    /** Below this, the digits of a p-value say more about the approximation than about the data. */
    public static final double SMALLEST_QUOTED_P = 1e-12;

    private Rounding() {}

    /** A number with the given significant digits, in exponent form only if it is very large or small. */
    public static String number(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : "-";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
        double size = Math.abs(rounded.doubleValue());
        if (size < 1e-4 || size >= 1e6) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", rounded)
                    .replaceFirst("e\\+?(-?)0*", "e$1");
        }
        return rounded.toPlainString();
    }

    /** The same, or a dash if there is no number. */
    public static String number(OptionalDouble value, int digits) {
        return number(value.orElse(Double.NaN), digits);
    }

    /** A share as a whole percentage, or a dash if there is none. */
    public static String percent(double share) {
        return Double.isFinite(share) ? Math.round(100 * share) + " %" : "-";
    }

    /** A lower limit cut to the given digits, so that quoting it never raises it. */
    public static double down(double limit, int digits) {
        return BigDecimal.valueOf(limit)
                .round(new MathContext(digits, RoundingMode.FLOOR))
                .doubleValue();
    }
}
