package org.timearrow.runner.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers and counts as people read them, the same in every locale. */
public final class Wording {
    /** Below this, the digits of a p-value say more about the approximation than about the data. */
    public static final double SMALLEST_QUOTED_P = 1e-12;

    private Wording() {}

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

    /** "1 trace" or "2,000 traces". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The text without control characters, which would let a file name steer the terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    /** The cause of a failure to read or write, without the name of an exception class. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.toString() : reason;
    }
}
