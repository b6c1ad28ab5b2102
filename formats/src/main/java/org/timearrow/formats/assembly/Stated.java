package org.timearrow.formats.assembly;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.formats.roles.UnitNames;

/** What a file says about its frames outside its columns. Times are in seconds. */
public record Stated(OptionalDouble interval, OptionalDouble exposure, boolean discreteTime) {
    /** Nothing said. */
    public static final Stated NOTHING = new Stated(OptionalDouble.empty(), OptionalDouble.empty(), false);

    private static final Pattern TIME = Pattern.compile(
            "(?i)[#%/\\s]*(exposure|exposure time|dt|time step|frame interval)\\s*(?:[(\\[](\\S{1,12})[)\\]])?"
                    + "\\s*[:=]\\s*(\\d+(?:[.,]\\d*)?(?:e[+-]?\\d{1,2})?)\\s*([^\\s,;]*)[\\s,;]*");
    private static final Pattern DISCRETE = Pattern.compile("(?i)[#%/\\s]*discrete time[\\s,;]*");

    /** Reads lines such as "# exposure (s): 0.05", "# dt = 2 ms" and "# discrete time". A time needs its unit. */
    public static Stated in(List<String> lines) {
        OptionalDouble interval = OptionalDouble.empty();
        OptionalDouble exposure = OptionalDouble.empty();
        boolean discrete = false;
        for (String written : lines) {
            String line = written.length() > 200 ? "" : written.replace("\"", "");
            Matcher time = TIME.matcher(line);
            discrete |= DISCRETE.matcher(line).matches();
            OptionalDouble unit = time.matches()
                    ? UnitNames.seconds(Objects.requireNonNullElse(time.group(2), time.group(4)))
                    : OptionalDouble.empty();
            if (unit.isPresent()) {
                double seconds = Double.parseDouble(time.group(3).replace(',', '.')) * unit.getAsDouble();
                if (time.group(1).toLowerCase(Locale.ROOT).startsWith("exposure")) {
                    exposure = OptionalDouble.of(seconds);
                } else if (seconds > 0) {
                    interval = OptionalDouble.of(seconds);
                }
            }
        }
        return new Stated(interval, exposure, discrete);
    }

    /** The same without what the options override. */
    Stated unless(ReadOptions options) {
        return new Stated(
                options.interval().isPresent() ? OptionalDouble.empty() : interval,
                options.exposure().isPresent() ? OptionalDouble.empty() : exposure,
                discreteTime);
    }
}
