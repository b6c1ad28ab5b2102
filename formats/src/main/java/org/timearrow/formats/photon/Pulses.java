package org.timearrow.formats.photon;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The histogram of nanotimes, in which interleaved lasers show as two decays in one period. */
final class Pulses {
    private static final int BINS = 64;

    /** A pulse lifts the counts by at least this factor within two bins. */
    private static final double RISE = 2;

    /** Counts differ if they are so many standard deviations apart. */
    private static final double SIGNIFICANT = 8;

    private final int range;
    private final Map<Integer, long[]> histograms = new TreeMap<>();
    private long photons;

    Pulses(int range) {
        this.range = range;
    }

    void add(PhotonBlock block) {
        // A million photons show any pulse that matters.
        for (int i = 0; range >= BINS && photons < 1_000_000 && i < block.size; i++, photons++) {
            if (block.detectors[i] >= 0 && block.nanotimes[i] >= 0 && block.nanotimes[i] < range) {
                histograms
                        .computeIfAbsent(block.detectors[i], detector -> new long[BINS])[
                        (int) ((long) block.nanotimes[i] * BINS / range)]++;
            }
        }
    }

    /** The bins at which a pulse begins, in any detector. Rises within an eighth of the period are one pulse. */
    List<Integer> onsets() {
        BitSet rising = new BitSet();
        for (long[] counts : histograms.values()) {
            long total = Arrays.stream(counts).sum();
            for (int bin = 0; bin < BINS; bin++) {
                long before = counts[bin];
                long after = counts[(bin + 2) % BINS];
                // An empty bin lies outside the converter's range, whose edge is no pulse.
                boolean steep =
                        after > RISE * before && after - before > SIGNIFICANT * Math.sqrt((double) after + before);
                boolean decays = after > 1.5 * counts[(bin + BINS / 4) % BINS];
                rising.set(bin, rising.get(bin) || (steep && decays && after > 0.5 * total / BINS));
            }
        }
        return rising.stream()
                .filter(bin ->
                        IntStream.rangeClosed(1, BINS / 8).noneMatch(back -> rising.get((bin - back + BINS) % BINS)))
                .boxed()
                .toList();
    }

    /** Of two pulses, the one that is the donor's: the other leaves some detector dark, which must be the donor's. */
    Optional<Gate> donorPulse() {
        List<Integer> onsets = onsets();
        if (onsets.size() != 2) {
            return Optional.empty();
        }
        int first = onsets.get(0);
        int second = onsets.get(1);
        boolean firstLightsAll = lightsAll(first, second);
        if (firstLightsAll == lightsAll(second, first)) {
            return Optional.empty();
        }
        List<Double> window = firstLightsAll ? List.of(edge(first), edge(second)) : List.of(edge(second), edge(first));
        return Optional.of(new Gate(0, 0, window));
    }

    private boolean lightsAll(int from, int to) {
        return histograms.values().stream().allMatch(counts -> {
            long peak = 0;
            for (int bin = from; bin != to; bin = (bin + 1) % BINS) {
                peak = Math.max(peak, counts[bin]);
            }
            return peak - counts[from] > SIGNIFICANT * Math.sqrt((double) peak + counts[from])
                    && peak > 1.5 * counts[from];
        });
    }

    private double edge(int bin) {
        return Math.ceil((double) bin * range / BINS);
    }
}
