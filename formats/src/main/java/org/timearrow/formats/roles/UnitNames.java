package org.timearrow.formats.roles;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.timearrow.api.InputException;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.formats.file.Account;

/** The units of time and angle that headers name. */
public final class UnitNames {
    private UnitNames() {}

    /** The seconds in a unit, if it is one of time. */
    public static OptionalDouble seconds(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "h", "hr", "hour", "hours" -> OptionalDouble.of(3600);
            case "min", "mins", "minute", "minutes" -> OptionalDouble.of(60);
            case "s", "sec", "sec.", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "ms", "msec", "millisecond", "milliseconds" -> OptionalDouble.of(1e-3);
            case "us", "\u00b5s", "\u03bcs", "usec", "\u00b5sec", "\u03bcsec", "microsecond", "microseconds" ->
                OptionalDouble.of(1e-6);
            case "ns", "nsec", "nanosecond", "nanoseconds" -> OptionalDouble.of(1e-9);
            case "ps", "psec", "picosecond", "picoseconds" -> OptionalDouble.of(1e-12);
            case "fs", "femtosecond", "femtoseconds" -> OptionalDouble.of(1e-15);
            default -> OptionalDouble.empty();
        };
    }

    /** The events per second in a unit, if it is one of rate. */
    public static OptionalDouble hertz(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "hz", "fps", "1/s", "/s", "frames/s", "samples/s" -> OptionalDouble.of(1);
            case "khz" -> OptionalDouble.of(1e3);
            case "mhz" -> OptionalDouble.of(unit.equals("mHz") ? 1e-3 : 1e6);
            default -> OptionalDouble.empty();
        };
    }

    /** The size of a full turn in a unit, if it is one of angle. */
    public static OptionalDouble fullTurn(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "rad", "radian", "radians" -> OptionalDouble.of(2 * Math.PI);
            case "deg", "degree", "degrees", "\u00b0", "\u00ba" -> OptionalDouble.of(360);
            case "turn", "turns", "rev", "revs", "revolution", "revolutions" -> OptionalDouble.of(1);
            default -> OptionalDouble.empty();
        };
    }

    /**
     * The seconds in one unit of a column of times, from the option or else the header; empty if neither tells.
     *
     * @throws InputException if the header names an unknown unit
     */
    public static OptionalDouble seconds(Heading heading, ReadOptions options, Path file) {
        if (heading.countsFrames()) {
            return OptionalDouble.empty();
        }
        if (options.secondsPerTimeUnit().isPresent()) {
            return options.secondsPerTimeUnit();
        }
        OptionalDouble named = seconds(heading.unit().isEmpty() ? heading.key() : heading.unit());
        if (named.isEmpty() && !heading.unit().isEmpty() && !heading.countsTicks()) {
            throw new InputException(
                            "the unit of time " + Account.quote(heading.unit()) + " is not known",
                            "give it with --time-unit")
                    .in(file);
        }
        return named;
    }
}
