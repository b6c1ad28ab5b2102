package org.timearrow.cleaning.twins;

import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Fingerprints;
import org.timearrow.cleaning.Specimens;

/**
 * How unlikely it is that another molecule gives the same samples, in nats. Common values are judged as a Markov chain,
 * so that resting in a state or following a fixed cycle counts for nothing.
 */
final class Surprise {
    private static final int SAMPLES = 200_000;

    /** What follows a value can be predicted once it has been seen this often. */
    private static final int COMMON = 32;

    /** By hash, with so few samples to a slot that collisions hardly count. */
    private final int[] singles;

    private final int[] pairs;
    private final double natsPerRun;
    private final double runsPerSample;
    private int total;

    Surprise(Recording recording) {
        int channels = recording.layout().channels().size();
        List<long[]> specimens = Specimens.of(recording, SAMPLES)
                .map(chunk -> IntStream.range(0, chunk.capacity())
                        .mapToLong(t -> Fingerprints.of(chunk, t, channels))
                        .toArray())
                .toList();
        singles = new int[8 * Integer.highestOneBit((int) Math.min(recording.samples(), SAMPLES) + 64)];
        pairs = new int[singles.length];
        long runs = 1;
        for (long[] values : specimens) {
            total += values.length;
            for (int t = 0; t < values.length; t++) {
                singles[slot(values[t], 0)]++;
                if (t > 0) {
                    pairs[slot(values[t - 1], values[t])]++;
                }
                runs += t == 0 || values[t] != values[t - 1] ? 1 : 0;
            }
        }
        natsPerRun = specimens.stream().mapToDouble(this::of).sum() / (double) runs;
        runsPerSample = (double) runs / (total + 1);
    }

    private int slot(long first, long second) {
        return (int) Fingerprints.join(first, second) & (singles.length - 1);
    }

    /** Of successive samples, given by their fingerprints. */
    double of(long[] values) {
        double nats = 0;
        for (int t = 0; t < values.length; t++) {
            int before = t > 0 ? singles[slot(values[t - 1], 0)] : 0;
            if (before >= COMMON) {
                nats += Math.log((before + 1.0) / (pairs[slot(values[t - 1], values[t])] + 1));
            } else if (t == 0 || values[t] != values[t - 1]) {
                nats += Math.log((total + 1.0) / Math.max(singles[slot(values[t], 0)], 1));
            }
        }
        return nats;
    }

    /** The mean for a run of equal samples. */
    double natsPerRun() {
        return natsPerRun;
    }

    double runsPerSample() {
        return runsPerSample;
    }
}
