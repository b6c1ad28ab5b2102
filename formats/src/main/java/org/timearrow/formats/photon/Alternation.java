package org.timearrow.formats.photon;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.timearrow.formats.photon.PhotonSource.Position;

/**
 * Looks for lasers that alternate within microseconds to milliseconds. Their clock keeps its phase for seconds, so the
 * photons' colour has a sharp line in its spectrum, while bursts and a molecule's own cycles give broad humps.
 */
final class Alternation {
    private static final double BIN_SECONDS = 4e-6;
    private static final int BINS = 1 << 19;
    private static final int MOST_STRETCHES = 6;
    private static final int MOST_PHOTONS = 1 << 19;

    /** So many photons show any line that matters, which spares a bright recording the later stretches. */
    private static final int ENOUGH_PHOTONS = 20_000;

    /** A stretch with fewer photons shows no line. */
    private static final int FEWEST_PHOTONS = 200;

    /** The lowest frequency searched, in cycles per stretch: 490 Hz, above the flicker of the mains. */
    private static final int LOWEST = 1024;

    /** A line is measured against so many frequencies on either side. */
    private static final int NEIGHBOURS = 128;

    /** Noise passes for a line at one frequency with a chance below e to minus this. */
    private static final double SURPRISE = 28;

    /** A line that explains less of the colour's variance than this is no laser. */
    private static final double LEAST_SHARE = 0.002;

    /** The colour is taken relative to its running mean over so many photons, which removes slow changes. */
    private static final double MEMORY = 16;

    private double[] times = new double[1024];
    private int[] colours = new int[1024];
    private int size;

    private Alternation() {}

    /** The rough period, in the file's ticks, with which the colour of the first selected photons repeats. */
    static OptionalDouble period(PhotonSource source, PhotonFilter selection, OptionalDouble tick) throws IOException {
        Alternation search = new Alternation();
        PhotonBlock block = new PhotonBlock();
        try (PhotonSource.Cursor cursor = source.open(Position.START)) {
            while (search.size < MOST_PHOTONS && block.load(cursor)) {
                for (int i = 0; i < block.size; i++) {
                    search.add(block.times[i], selection.colour(block, i));
                }
            }
        }
        double[] waits = IntStream.range(1, Math.min(search.size, 10_000))
                .mapToDouble(i -> search.times[i] - search.times[i - 1])
                .filter(wait -> wait > 0)
                .sorted()
                .toArray();
        // Events on a regular grid are periodic without any laser.
        if (Arrays.stream(waits).distinct().count() < 32) {
            return OptionalDouble.empty();
        }
        return search.line(tick.isPresent() ? BIN_SECONDS / tick.getAsDouble() : waits[waits.length / 10] / 4);
    }

    private void add(double time, int colour) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            colours = Arrays.copyOf(colours, 2 * size);
        }
        if (colour >= 0) {
            times[size] = time;
            colours[size++] = colour;
        }
    }

    private OptionalDouble line(double bin) {
        double[] contrast = contrast();
        double[] power = new double[BINS / 2];
        double[] prominence = new double[BINS / 2];
        int stretches = 0;
        double photons = 0;
        for (int from = 0, to; from < size && stretches < MOST_STRETCHES && photons < ENOUGH_PHOTONS; from = to) {
            to = from + 1;
            while (to < size && times[to] >= times[to - 1] && (times[to] - times[from]) / bin < BINS) {
                to++;
            }
            double variance = Arrays.stream(contrast, from, to)
                    .map(value -> value * value)
                    .sum();
            if (to - from >= FEWEST_PHOTONS && variance > 1) {
                double[] binned = new double[BINS];
                for (int i = from; i < to; i++) {
                    binned[(int) ((times[i] - times[from]) / bin)] += contrast[i] / Math.sqrt(variance);
                }
                accumulate(Periodogram.of(binned), power, prominence);
                stretches++;
                photons += to - from;
            }
        }
        // Without a line a prominence is a sum of unit exponentials, and this is the bound on a gamma tail.
        double byChance = stretches + Math.sqrt(2 * stretches * SURPRISE) + SURPRISE;
        double leastPower = LEAST_SHARE * photons;
        return IntStream.range(LOWEST, BINS / 2)
                .filter(k -> prominence[k] > byChance && power[k] > leastPower)
                .boxed()
                .max(Comparator.comparingDouble(k -> power[k]))
                .map(k -> OptionalDouble.of(bin * BINS / k))
                .orElse(OptionalDouble.empty());
    }

    /** Whether each photon has the commonest colour, less the running mean of that. */
    private double[] contrast() {
        int[] counts = new int[PhotonBlock.MOST_DETECTORS];
        int commonest = 0;
        for (int i = 0; i < size; i++) {
            commonest = ++counts[colours[i]] > counts[commonest] ? colours[i] : commonest;
        }
        double[] contrast = new double[size];
        double mean = (double) counts[commonest] / size;
        for (int i = 0; i < size; i++) {
            contrast[i] = (colours[i] == commonest ? 1 : 0) - mean;
            mean += contrast[i] / MEMORY;
        }
        return contrast;
    }

    /** Adds a spectrum to the power, and its ratio to the mean of its neighbourhood to the prominence. */
    private static void accumulate(double[] spectrum, double[] power, double[] prominence) {
        double around = Arrays.stream(spectrum, LOWEST - NEIGHBOURS, LOWEST + NEIGHBOURS)
                .sum();
        for (int k = LOWEST; k + NEIGHBOURS < spectrum.length; k++) {
            around += spectrum[k + NEIGHBOURS];
            power[k] += spectrum[k];
            prominence[k] += spectrum[k] * (2 * NEIGHBOURS + 1) / around;
            around -= spectrum[k - NEIGHBOURS];
        }
    }
}
