package org.timearrow.formats.photon;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Preview;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.roles.UnitNames;

/**
 * What a file says about the instrument.
 *
 * @param tick the seconds in one unit of its times
 * @param colours the detectors of each colour, donor first; empty if it does not say
 * @param donorExcitation when the donor's laser is on, if lasers take turns
 * @param alternates whether lasers are said to take turns, even if not when
 * @param steady whether the file describes its measurement as one without that
 * @param nanotimes how many steps of the nanotime span one period of a pulsed laser, or 0
 */
public record Setup(
        OptionalDouble tick,
        List<List<Integer>> colours,
        Optional<Gate> donorExcitation,
        boolean alternates,
        boolean steady,
        int nanotimes) {
    /** A file that states at most the length of a tick. */
    public static Setup ofTick(OptionalDouble tick) {
        return new Setup(tick, List.of(), Optional.empty(), false, false, 0);
    }

    /** A table with these roles. Without a unit, whole times are ticks and others are seconds. */
    public static Setup ofTable(Preview preview, Map<Role, Integer> roles, ReadRequest request) {
        int time = Objects.requireNonNull(roles.get(Role.TIME));
        OptionalDouble unit = UnitNames.seconds(preview.headings().get(time), request.options(), preview.file());
        boolean whole = Arrays.stream(preview.shapes().get(time).values()).noneMatch(value -> value % 1 > 0);
        if (unit.isEmpty() && !whole && request.settings().find(Photons.TICK).isEmpty()) {
            request.account().assume("The times have no unit and are taken as seconds; if not, give --time-unit.");
            unit = OptionalDouble.of(1);
        }
        Integer nanotime = roles.get(Role.NANOTIME);
        double longest = nanotime == null
                ? 0
                : Arrays.stream(preview.shapes().get(nanotime).values())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
        return new Setup(unit, List.of(), Optional.empty(), false, false, (int) longest);
    }

    /** A file of photons timed against the pulses of a laser. */
    public static Setup pulsed(double tick, int nanotimes) {
        return new Setup(OptionalDouble.of(tick), List.of(), Optional.empty(), false, false, nanotimes);
    }
}
