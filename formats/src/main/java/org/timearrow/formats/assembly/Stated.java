package org.timearrow.formats.assembly;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.UnitNames;

/**
 * What a file says about its frames outside its columns. Times are in seconds.
 *
 * @param timeUnit the unit of the times and durations whose headings have none; empty if not said
 * @param uneven whether the instrument takes no frames, but samples as soon as it can
 */
public record Stated(
        OptionalDouble interval, OptionalDouble exposure, boolean discreteTime, String timeUnit, boolean uneven) {
    /** Nothing said. */
    public static final Stated NOTHING = of(OptionalDouble.empty(), OptionalDouble.empty());

    /** Samples at uneven times. */
    public static final Stated UNEVEN = new Stated(OptionalDouble.empty(), OptionalDouble.empty(), false, "", true);

    private static final Pattern QUANTITY =
            Pattern.compile("(?i)[#%/@\\s]*([a-z][a-z _]{0,30}?)\\s*(?:[(\\[](\\S{1,12})[)\\]])?"
                    + "\\s*[:=\\t,;][\\s,;]*(\\d+(?:[.,]\\d*)?(?:e[+-]?\\d{1,2})?)[\\s,;]*([^\\s,;]*)[\\s,;]*");
    private static final Pattern INTERVAL = Pattern.compile(
            "dt|deltat|timestep|(frame|sample|sampling|time)?interval|frametime|(sample|sampling)period|(kinetic)?cycletime");
    private static final Pattern RATE = Pattern.compile("fps|(frame|sample|sampling|acquisition)(rate|frequency)");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(?:^|[#%/,;:]|\\b(?:all|the|and|of))\\s*(?:times?|t|durations?|dwells?|dwell[ _]times?)(?:[ _]?units?)?(?:\\s*[:=,;\\t(\\[]|\\s+(?:is |are )?(?:given )?in\\s)\\s*(\\p{L}+)");
    private static final Pattern DISCRETE = Pattern.compile("(?i)[#%/\\s]*discrete time[\\s,;]*");

    /** A time step and an exposure, as far as they are known. */
    public static Stated of(OptionalDouble interval, OptionalDouble exposure) {
        return new Stated(interval, exposure, false, "", false);
    }

    /**
     * Reads lines such as "# exposure (s): 0.05", "dt = 2 ms", "Sampling rate: 10 kHz", "# time in ms" and "# discrete time".
     * A number needs its unit.
     */
    public static Stated in(List<String> lines) {
        OptionalDouble interval = OptionalDouble.empty();
        OptionalDouble exposure = OptionalDouble.empty();
        boolean discrete = false;
        Set<String> units = new HashSet<>();
        for (String written : lines) {
            String line = written.length() > 200 ? "" : written.replace("\"", "");
            discrete |= DISCRETE.matcher(line).matches();
            Matcher quantity = QUANTITY.matcher(line);
            if (!quantity.matches()) {
                UNIT.matcher(line)
                        .results()
                        .map(found -> found.group(1))
                        .filter(unit -> UnitNames.seconds(unit).isPresent())
                        .forEach(units::add);
                continue;
            }
            String name = quantity.group(1).toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
            String unit = Objects.requireNonNullElse(quantity.group(2), quantity.group(4));
            double number = Double.parseDouble(quantity.group(3).replace(',', '.'));
            double seconds = RATE.matcher(name).matches()
                    ? 1
                            / (number
                                    * UnitNames.hertz(unit.isEmpty() ? name : unit)
                                            .orElse(Double.NaN))
                    : number * UnitNames.seconds(unit).orElse(Double.NaN);
            if (name.matches("exposure(time)?") && seconds >= 0) {
                exposure = OptionalDouble.of(seconds);
            } else if ((INTERVAL.matcher(name).matches() || RATE.matcher(name).matches())
                    && seconds > 0
                    && Double.isFinite(seconds)) {
                interval = OptionalDouble.of(seconds);
            }
        }
        return new Stated(
                interval,
                exposure,
                discrete,
                units.size() == 1 ? units.iterator().next() : "",
                false);
    }

    /** The same with this exposure. */
    public Stated exposing(double seconds) {
        return new Stated(interval, OptionalDouble.of(seconds), discreteTime, timeUnit, uneven);
    }

    /** The heading of a time or a duration, with the stated unit unless it has one of its own. */
    public Heading complete(Heading heading) {
        boolean bare = heading.unit().isEmpty()
                && !heading.countsFrames()
                && !heading.countsTicks()
                && UnitNames.seconds(heading.key()).isEmpty();
        return bare ? heading.withUnit(timeUnit) : heading;
    }

    /** What has to be the same in all files, given what the options override. */
    Stated unless(ReadOptions options) {
        return new Stated(
                options.interval().isPresent() ? OptionalDouble.empty() : interval,
                options.exposure().isPresent() ? OptionalDouble.empty() : exposure,
                discreteTime,
                "",
                uneven);
    }
}
