package org.timearrow.estimators.hmm.emission;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Matrices;

/**
 * The error matrix of states or photon colours. The first emission parameters of a state are its log weight for each
 * symbol.
 *
 * @param frequencies how often each symbol was seen
 * @param levels the signal that each symbol stands for
 */
public record SymbolWeights(double[] frequencies, double[] levels) {
    /** The error rate to start from where each state has a symbol of its own. */
    private static final double FIRST_ERROR_RATE = 0.1;

    /** Counts in the whole recording, lest a rare symbol be missed. */
    static SymbolWeights of(Recording recording) {
        Layout layout = recording.layout();
        double[] frequencies = recording.traces().parallelStream()
                .collect(
                        () -> new double[layout.symbols().size()],
                        (counts, trace) -> count(layout, trace, counts),
                        (counts, more) -> Arrays.setAll(counts, k -> counts[k] + more[k]));
        double[] levels = new double[frequencies.length];
        Arrays.setAll(
                levels, k -> layout.levels().isEmpty() ? k : layout.levels().get(k));
        return new SymbolWeights(frequencies, levels);
    }

    private static void count(Layout layout, Trace trace, double[] counts) {
        Chunk chunk = Chunk.of(layout, (int) Math.max(1, Math.min(trace.length(), Tokens.LONGEST_PIECE)));
        try (TraceReader reader = trace.open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                for (int t = 0; t < count; t++) {
                    counts[chunk.symbols()[t]]++;
                }
            }
        }
    }

    public int symbols() {
        return frequencies.length;
    }

    int[] seen() {
        return IntStream.range(0, symbols()).filter(k -> frequencies[k] > 0).toArray();
    }

    double[] probabilities(double[] emission) {
        return HiddenModel.softmax(emission, 0, symbols());
    }

    public double[][] errorMatrix(HiddenModel model) {
        return Arrays.stream(model.emissions()).map(this::probabilities).toArray(double[][]::new);
    }

    /** For each symbol, the flat matrix whose column j holds its probability in state j times that state's factor. */
    double[][] weights(HiddenModel model, IntToDoubleFunction factor) {
        int states = model.states();
        double[][] errors = errorMatrix(model);
        double[][] weights = new double[symbols()][states * states];
        for (int symbol = 0; symbol < symbols(); symbol++) {
            for (int k = 0; k < states * states; k++) {
                weights[symbol][k] = errors[k % states][symbol] * factor.applyAsDouble(k % states);
            }
        }
        return weights;
    }

    /** Scores the log weights from the uses of {@link #weights}, and returns the samples that each state emitted. */
    double[] score(HiddenModel model, double[][] counts, Score score) {
        int states = model.states();
        double[] totals = new double[states];
        for (int state = 0; state < states; state++) {
            double[] emitted = new double[symbols()];
            for (int symbol = 0; symbol < symbols(); symbol++) {
                for (int before = 0; before < states; before++) {
                    emitted[symbol] += counts[symbol][before * states + state];
                }
                totals[state] += emitted[symbol];
            }
            score.shares(model.emissionAt(state), probabilities(model.emission(state)), emitted, new double[symbols()]);
        }
        return totals;
    }

    double[][] guess(int states, int width, boolean ordered, RandomGenerator random) {
        int[] seen = seen();
        double[][] rows = new double[states][width];
        for (int state = 0; state < states; state++) {
            for (int symbol = 0; symbol < symbols(); symbol++) {
                rows[state][symbol] = Math.log(frequencies[symbol] + 0.1) + (ordered ? 0 : random.nextGaussian());
            }
            for (int rank = 0; ordered && states > 1 && rank < seen.length; rank++) {
                if (states == seen.length) {
                    double share = rank == state ? 1 - FIRST_ERROR_RATE : FIRST_ERROR_RATE / (states - 1);
                    rows[state][seen[rank]] =
                            Math.log(share * Arrays.stream(frequencies).sum());
                } else {
                    double distance = state / (states - 1.0) - rank / Math.max(1.0, seen.length - 1);
                    rows[state][seen[rank]] -= 2 * Math.min(states - 1, seen.length - 1) * Math.abs(distance);
                }
            }
        }
        return rows;
    }

    double[] nudge(double[] emission, RandomGenerator random) {
        double[] nudge = new double[emission.length];
        Arrays.setAll(nudge, k -> k < symbols() ? 0.5 * random.nextGaussian() : 0);
        return nudge;
    }

    double level(double[] emission) {
        return Matrices.dot(probabilities(emission), levels);
    }
}
