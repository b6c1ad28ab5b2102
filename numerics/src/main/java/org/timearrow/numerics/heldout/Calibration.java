package org.timearrow.numerics.heldout;

import java.util.List;

/**
 * Finds the gain and the clip that turn a raw critic into the one with the best dependable score.
 *
 * @since 0.2
 */
public final class Calibration {
    private static final int BINS_PER_RMS = 8;
    private static final int BINS_PER_SIDE = 32 * BINS_PER_RMS;
    private static final List<Double> CLIPS = List.of(0.5, 1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0);

    /** Gains run from 2⁻³ to 2⁴. */
    private static final int GAINS_PER_OCTAVE = 4;

    /**
     * The map from the raw critic to f.
     *
     * @param worth the summed score that it reached, less its uncertainty
     */
    public record Response(double gain, double clip, double worth) {
        /** The value f. */
        public double of(double raw) {
            return Math.max(-clip, Math.min(clip, gain * raw));
        }
    }

    private final double binsPerUnit;
    private final double weight;
    private final double[] counts = new double[2 * BINS_PER_SIDE + 1];
    private final double[] sums = new double[counts.length];

    /** For raw values of about this size, each of which stands for {@code weight} windows that do not overlap. */
    public Calibration(double rootMeanSquare, double weight) {
        this.binsPerUnit = rootMeanSquare > 0 ? BINS_PER_RMS / rootMeanSquare : 0;
        this.weight = weight;
    }

    /** Adds the raw critic of a training window. */
    public void add(double raw) {
        int bin = BINS_PER_SIDE + (int) Math.rint(Math.max(-BINS_PER_SIDE, Math.min(BINS_PER_SIDE, raw * binsPerUnit)));
        counts[bin] += weight;
        sums[bin] += weight * raw;
    }

    /** The best gain from 1/8 to 16, with the best clip. */
    public Response best() {
        Response best = new Response(0, 0, Double.NEGATIVE_INFINITY);
        for (int step = -3 * GAINS_PER_OCTAVE; step <= 4 * GAINS_PER_OCTAVE; step++) {
            double gain = Math.pow(2, step / (double) GAINS_PER_OCTAVE);
            for (double clip : CLIPS) {
                double worth = worth(new Response(gain, clip, 0));
                if (worth > best.worth()) {
                    best = new Response(gain, clip, worth);
                }
            }
        }
        return best;
    }

    /** The uncertainty includes reversed windows too rare to be seen: each costs exp(f), and is that much rarer. */
    private double worth(Response response) {
        double windows = 0;
        double total = 0;
        double squares = 0;
        double unseen = 0;
        for (int bin = counts.length - 1; bin >= 0; bin--) {
            if (counts[bin] > 0) {
                double critic = response.of(sums[bin] / counts[bin]);
                double odds = Math.exp(critic);
                double score = critic + 1 - 1 / odds;
                windows += counts[bin];
                total += counts[bin] * score;
                squares += counts[bin] * (score * score + Math.max(odds - 1 - critic - critic * critic / 2, 0));
                unseen = Math.max(unseen, Math.min(windows, odds - 1));
            }
        }
        return total - Math.sqrt(Math.max(squares - total * total / windows, 0)) - 3 * unseen;
    }
}
