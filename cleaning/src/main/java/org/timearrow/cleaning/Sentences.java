package org.timearrow.cleaning;

import java.math.BigDecimal;
import java.util.Locale;
import org.timearrow.api.Parameter;
import org.timearrow.numerics.text.Figures;

/** The wording that notes and obstacles share. */
public final class Sentences {
    private Sentences() {}

    /** Three significant digits, never with an exponent. */
    public static String number(double value) {
        return new BigDecimal(Figures.number(value)).stripTrailingZeros().toPlainString();
    }

    public static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f %%", 100.0 * part / whole);
    }

    /** Both ways to give a setting. */
    public static String setting(Parameter<?> parameter, String value) {
        return "--set " + parameter.name() + "=" + value + " (in a scenario, '" + parameter.name() + ": " + value
                + "' under data)";
    }
}
