package org.timearrow.cleaning.hum;

import java.util.List;

/**
 * The hum of a recording.
 *
 * @param frequency its mean, in Hz
 * @param harmonics the multiples of it to subtract, from 1 up
 * @param guides the clearest lines, by which the frequency is followed as it wanders
 */
record Mains(double frequency, List<Integer> harmonics, List<Guide> guides) {
    /** A harmonic in one channel, and the power of the noise around it. */
    record Guide(int channel, int harmonic, double floor) {}
}
