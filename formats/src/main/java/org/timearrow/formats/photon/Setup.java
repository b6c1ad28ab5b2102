package org.timearrow.formats.photon;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a file says about the instrument.
 *
 * @param tick the seconds in one unit of its times
 * @param colours the detectors of each colour, donor first; empty if it does not say
 * @param donorExcitation when the donor's laser is on, if lasers take turns
 * @param alternates whether lasers are said to take turns, even if not when
 * @param nanotimes how many steps of the nanotime span one period of a pulsed laser, or 0
 */
public record Setup(
        OptionalDouble tick,
        List<List<Integer>> colours,
        Optional<Gate> donorExcitation,
        boolean alternates,
        int nanotimes) {
    /** A file that states at most the length of a tick. */
    public static Setup ofTick(OptionalDouble tick) {
        return new Setup(tick, List.of(), Optional.empty(), false, 0);
    }

    /** A file of photons timed against the pulses of a laser. */
    public static Setup pulsed(double tick, int nanotimes) {
        return new Setup(OptionalDouble.of(tick), List.of(), Optional.empty(), false, nanotimes);
    }
}
