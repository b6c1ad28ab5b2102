package org.timearrow.numerics.hidden;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.numerics.linear.Matrices;

/** For each sample, the log-probability of it and of the state after it given the state before it, row after row. */
final class StepWeights {
    private static final int BINS = 512;

    /** The grid of a signal reaches this many widths beyond its levels. */
    private static final double REACH = 5;

    /** The share of the samples that may be anything, so that one outlier cannot force a visit. */
    private static final double OUTLIERS = 1e-4;

    /** Gaps between photons are rounded to 8 points in each octave: the top bits of a double. */
    private static final int GAP_SHIFT = 49;

    private final FittedModel model;
    private final int states;
    private final double[][] transitions;
    private final double low;
    private final double binWidth;
    private final double[][] table;
    private final Map<Long, double[][]> byGap = new HashMap<>();

    StepWeights(FittedModel model) {
        this.model = model;
        states = model.states();
        transitions = model.layout().kind().hasFrames() ? model.frameTransitions() : Matrices.identity(states);
        double widest = Arrays.stream(model.widths()).max().orElse(0);
        DoubleSummaryStatistics levels = Arrays.stream(model.levels()).summaryStatistics();
        low = levels.getMin() - REACH * widest;
        binWidth = (levels.getMax() + REACH * widest - low) / BINS;
        table = new double[model.isContinuous() ? BINS : model.values().length][0];
    }

    double[] of(Chunk chunk, int at) {
        if (model.layout().kind() == Kind.PHOTONS && at > 0) {
            return ofPhoton(chunk.times()[at] - chunk.times()[at - 1])[chunk.symbols()[at]];
        }
        int token = token(chunk, at);
        if (table[token].length == 0) {
            table[token] = model.isContinuous() ? ofSignal(token) : ofSymbol(transitions, token);
        }
        return table[token];
    }

    private int token(Chunk chunk, int at) {
        if (model.layout().kind().hasSymbols()) {
            return chunk.symbols()[at];
        }
        double value = chunk.values(0)[at];
        if (model.isContinuous()) {
            return (int) Math.max(0, Math.min(BINS - 1, (value - low) / binWidth));
        }
        int nearest = 0;
        for (int symbol = 1; symbol < table.length; symbol++) {
            nearest = Math.abs(value - model.values()[symbol]) < Math.abs(value - model.values()[nearest])
                    ? symbol
                    : nearest;
        }
        return nearest;
    }

    private double[] ofSignal(int bin) {
        double value = low + (bin + 0.5) * binWidth;
        // A peak narrower than a bin could fall between two.
        FittedModel resolved = new FittedModel(
                model.layout(),
                model.rates(),
                model.levels(),
                Arrays.stream(model.widths())
                        .map(width -> Math.max(width, binWidth))
                        .toArray(),
                model.errors(),
                model.values(),
                model.brightness());
        return logs((from, to) -> transitions[from][to]
                * (binWidth
                                * (model.layout().exposure() > 0
                                        ? resolved.density(from, to, value)
                                        : resolved.peak(to, value))
                        + OUTLIERS / BINS));
    }

    private double[] ofSymbol(double[][] moves, int symbol) {
        return logs((from, to) -> moves[from][to]
                * model.errors()[to][symbol]
                * (model.brightness().length > 0 ? model.brightness()[to] : 1));
    }

    private double[][] ofPhoton(double gap) {
        return byGap.computeIfAbsent(Double.doubleToLongBits(Math.max(0, gap)) >> GAP_SHIFT, key -> {
            double rounded = Double.longBitsToDouble(key << GAP_SHIFT | 1L << (GAP_SHIFT - 1));
            double[][] dark = Matrices.copy(model.rates());
            double dimmest = Arrays.stream(model.brightness()).min().orElse(0);
            for (int state = 0; state < model.brightness().length; state++) {
                dark[state][state] -= model.brightness()[state] - dimmest;
            }
            double[][] moves = Matrices.exp(Matrices.scale(dark, rounded));
            return IntStream.range(0, table.length)
                    .mapToObj(colour -> ofSymbol(moves, colour))
                    .toArray(double[][]::new);
        });
    }

    private double[] logs(ToDoubleBiFunction<Integer, Integer> probability) {
        double[] logs = new double[states * states];
        for (int k = 0; k < logs.length; k++) {
            double value = probability.applyAsDouble(k / states, k % states);
            logs[k] = StrictMath.log(value > Double.MIN_NORMAL ? value : Double.MIN_NORMAL);
        }
        return logs;
    }
}
