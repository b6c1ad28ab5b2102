package org.timearrow.cleaning;

import java.util.Locale;
import org.timearrow.api.Parameter;

/** The wording that notes and obstacles share. */
public final class Sentences {
    private Sentences() {}

    /** Such as "12.5 %". */
    public static String percent(long part, long whole) {
        return String.format(Locale.ROOT, "%.1f %%", 100.0 * part / whole);
    }

    /** Both ways to give a setting. */
    public static String setting(Parameter<?> parameter, String value) {
        return "--set " + parameter.name() + "=" + value + " (in a scenario, '" + parameter.name() + ": " + value
                + "' under data)";
    }
}
