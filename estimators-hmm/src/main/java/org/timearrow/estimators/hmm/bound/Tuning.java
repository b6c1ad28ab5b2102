package org.timearrow.estimators.hmm.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.numerics.heldout.Windows;

/**
 * How a log-likelihood ratio becomes a critic. Longer windows lose less at their ends, but make exp(−f) noisier;
 * shrinking and clipping tame a model that is too sure of itself.
 *
 * @param window the samples in a window
 */
record Tuning(int window, double shrink, double clip) {
    private static final int LONGEST_WINDOW = 1 << 16;

    /** The lengths tried, as multiples of the one at which the mean ratio is 1. */
    private static final double[] LENGTHS = {0.25, 0.5, 0.7, 1, 1.4, 2, 3};

    private static final double[] SHRINKS = {0.5, 0.75, 0.9, 1};
    private static final double[] CLIPS = {3, 5, 10};

    /** The choice maximises the score less this many of its standard errors. */
    private static final double CAUTION = 1.645;

    /** Enough windows, counted without overlap, to tell the choices apart. */
    private static final int ENOUGH_WINDOWS = 1500;

    /** A tuning, and its score for each sample less the caution. */
    record Choice(Tuning tuning, double merit) {}

    /** The ratios of windows, each with its weight, and the steps from sample to sample that they cover in all. */
    private record Trial(double[] ratios, double[] weights, double steps) {}

    /**
     * The best tuning on training data, unless they show no more of an arrow of time than fitting alone would.
     *
     * @param cycles the parameters of the model that can break detailed balance
     * @param ends what a window covers beyond the steps between its samples, in such steps
     * @param scored the number of samples that the bound will average over
     */
    static Optional<Choice> choose(LogRatio ratio, List<char[]> pieces, int cycles, double ends, long scored) {
        double evidence = 0;
        for (char[] piece : pieces) {
            evidence += ratio.of(piece, new Windows(0, 1, piece.length - 1, piece.length))[0];
        }
        // Without an arrow of time this sum is about χ² with one degree of freedom for each cycle.
        if (!(evidence > Math.min(2 * cycles, cycles + 2))) {
            return Optional.empty();
        }
        int longest = Math.min(
                LONGEST_WINDOW,
                pieces.stream().mapToInt(piece -> piece.length).max().orElse(2));
        double natural = Math.max(4, Math.min(longest, (double) Tokens.length(pieces) / evidence));
        List<char[]> sample = Tokens.thinned(pieces, (long) (ENOUGH_WINDOWS * natural));
        int[] windows = Arrays.stream(LENGTHS)
                .mapToInt(share -> (int) Math.max(2, Math.min(longest, Math.round(share * natural))))
                .distinct()
                .toArray();
        List<Choice> choices = new ArrayList<>();
        for (int window : windows) {
            Trial trial = trial(ratio, sample, window, ends, (int) (ENOUGH_WINDOWS * natural));
            for (double shrink : SHRINKS) {
                for (double clip : CLIPS) {
                    Tuning tuning = new Tuning(window, shrink, clip);
                    choices.add(new Choice(tuning, tuning.merit(trial, scored)));
                }
            }
        }
        return choices.stream()
                .filter(choice -> Double.isFinite(choice.merit()))
                .max(Comparator.comparingDouble(Choice::merit));
    }

    double critic(double ratio) {
        return Math.max(-clip, Math.min(clip, shrink * ratio));
    }

    private static Trial trial(LogRatio ratio, List<char[]> pieces, int window, double ends, int longest) {
        DoubleStream.Builder ratios = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double steps = 0;
        for (char[] piece : pieces) {
            int samples = Math.min(piece.length, longest);
            Windows windows = ratio.window(window).in(samples, false);
            if (windows.count() == 0) {
                continue;
            }
            double[] values = ratio.of(Arrays.copyOf(piece, samples), windows);
            // Neighbouring windows are nearly alike, so every second will do.
            int skip = windows.length() > 8 * windows.hop() ? 2 : 1;
            for (int w = 0; w < values.length; w += skip) {
                double weight =
                        samples / ((double) windows.count() * windows.length()) * Math.min(skip, values.length - w);
                ratios.add(values[w]);
                weights.add(weight);
                steps += weight * (windows.length() - 1 + ends);
            }
        }
        return new Trial(ratios.build().toArray(), weights.build().toArray(), steps);
    }

    /** The score for each step, less its error on all the data. */
    private double merit(Trial trial, long scored) {
        double sum = 0;
        double seen = 0;
        double implied = 0;
        double count = 0;
        for (int w = 0; w < trial.ratios().length; w++) {
            double weight = trial.weights()[w];
            double critic = critic(trial.ratios()[w]);
            double odds = Math.exp(-critic);
            double term = critic + 1 - odds;
            count += weight;
            sum += weight * term;
            seen += weight * term * term;
            // The costly windows are too rare to be seen reliably, but each common one implies its reverse.
            double reverse = 1 - critic - 1 / odds;
            implied += critic > 0 ? weight * (term * term + odds * reverse * reverse) : 0;
        }
        double variance = Math.max(0, Math.max(seen, implied) - sum * sum / count);
        return sum / trial.steps() - CAUTION * Math.sqrt(variance / trial.steps() / (double) scored);
    }
}
