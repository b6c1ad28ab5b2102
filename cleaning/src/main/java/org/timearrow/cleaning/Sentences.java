package org.timearrow.cleaning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.timearrow.api.Parameter;

/** The wording that notes and obstacles share. */
final class Sentences {
    private Sentences() {}

    /** Such as "1 trace" or "1,200 frames". */
    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Three significant digits. */
    static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f %%", 100.0 * part / whole);
    }

    /** Both ways to give a setting. */
    static String setting(Parameter<?> parameter, String value) {
        return "--set " + parameter.name() + "=" + value + " (in a scenario, '" + parameter.name() + ": " + value
                + "' under data)";
    }
}
