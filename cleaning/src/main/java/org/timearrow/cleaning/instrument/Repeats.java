package org.timearrow.cleaning.instrument;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Fingerprints;
import org.timearrow.cleaning.Specimens;

/**
 * Tells held frames from a signal that repeats by nature. Coarse digits, a lattice, idealised levels and clipping all
 * make other coincidences too: equal steps, a return to the last value but one, or runs at the same value.
 */
final class Repeats {
    private static final int SAMPLES = 200_000;

    /** Runs must outnumber the other coincidences by this factor, and by so many standard deviations beyond it. */
    private static final double MARGIN = 4;

    private static final double SIGNIFICANT_Z = 3.5;

    /** A run is compared with so many runs on either side. */
    private static final int NEIGHBOURS = 4;

    private final int channels;
    private long frames;
    private long framesInRuns;
    private double squaredLengths;
    private long runs;
    private long runsAtNewValues;
    private long returns;
    private double equalSteps;

    Repeats(Recording recording) {
        channels = recording.layout().channels().size();
        LongStream.Builder held = LongStream.builder();
        Specimens.of(recording, SAMPLES).forEach(chunk -> add(chunk, held));
        addRuns(held.build().toArray());
    }

    private void add(Chunk chunk, LongStream.Builder held) {
        long[] values = new long[chunk.capacity()];
        Arrays.setAll(values, t -> Fingerprints.of(chunk, t, channels));
        frames += values.length;
        LongStream.Builder steps = LongStream.builder();
        for (int from = 0, to = 1; from < values.length; from = to++) {
            while (to < values.length && values[to] == values[from]) {
                to++;
            }
            if (to - from > 1) {
                held.add(values[from]);
                framesInRuns += to - from;
                squaredLengths += (double) (to - from) * (to - from);
            }
            if (to < values.length) {
                steps.add(step(chunk, to));
                returns += from > 0 && values[from - 1] == values[to] ? 1 : 0;
            }
        }
        addSteps(steps.build().sorted().toArray(), values.length);
    }

    /** Single precision hides the rounding of the subtraction. */
    private long step(Chunk chunk, int to) {
        long hash = 0;
        for (int channel = 0; channel < channels; channel++) {
            double[] values = chunk.values(channel);
            hash = Fingerprints.join(hash, Float.floatToIntBits((float) (values[to] - values[to - 1])));
        }
        return hash;
    }

    private void addRuns(long[] held) {
        runs += held.length;
        for (int run = 0; run < held.length; run++) {
            long value = held[run];
            long alike = Arrays.stream(held, Math.max(run - NEIGHBOURS, 0), Math.min(run + NEIGHBOURS + 1, held.length))
                    .filter(other -> other == value)
                    .count();
            runsAtNewValues += alike == 1 ? 1 : 0;
        }
    }

    /** A step of zero is about as likely as it is that two steps are equal. */
    private void addSteps(long[] sorted, int length) {
        double pairs = 0;
        for (int i = 1, earlier = 0; i < sorted.length; i++) {
            earlier = sorted[i] == sorted[i - 1] ? earlier + 1 : 0;
            pairs += earlier;
        }
        equalSteps += pairs > 0 ? length * 2 * pairs / sorted.length / (sorted.length - 1) : 0;
    }

    boolean exceedChance() {
        double chance = MARGIN * (Math.max(equalSteps, (double) returns) + 1);
        return 2 * runsAtNewValues > runs && runsAtNewValues > chance + SIGNIFICANT_Z * Math.sqrt(chance);
    }

    /** The share of the frames that equal neither neighbour. */
    double shareOutside() {
        return 1 - framesInRuns / (double) frames;
    }

    /** The mean length of the run in which a repeated frame lies. */
    double typicalLength() {
        return squaredLengths / (double) framesInRuns;
    }
}
