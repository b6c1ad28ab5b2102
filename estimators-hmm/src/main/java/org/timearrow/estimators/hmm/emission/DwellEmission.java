package org.timearrow.estimators.hmm.emission;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.numerics.linear.Matrices;

/**
 * Dwell lists, as an aggregated Markov model: each state shows one symbol, which is its only emission parameter and is
 * never fitted. The matrix of a dwell is exp(K(within the symbol) × duration) K(out of the symbol).
 *
 * <p>The likelihood is that of Fredkin and Rice (J. Appl. Prob. 23, 208, 1986), with the durations rounded to a {@link
 * GapGrid} and no correction for missed events.
 */
public record DwellEmission(double[] levels, GapGrid grid) implements EmissionModel {
    /** The lifetimes in one list often span orders of magnitude. */
    private static final int QUANTA_PER_DWELL = 1024;

    /** The weight of staying put, so that two neighbouring dwells with one symbol act as a single dwell. */
    private static final double REPEAT = 1e-14;

    static DwellEmission of(double[] levels, List<Chunk> pieces) {
        double[] durations = pieces.stream()
                .flatMapToDouble(piece -> Arrays.stream(piece.times()))
                .toArray();
        return new DwellEmission(levels, GapGrid.of(durations, QUANTA_PER_DWELL));
    }

    @Override
    public int vocabulary() {
        return grid.size() * levels.length;
    }

    @Override
    public char[] encode(Chunk piece) {
        char[] tokens = new char[piece.capacity()];
        for (int t = 0; t < tokens.length; t++) {
            tokens[t] = (char) (grid.index(piece.times()[t]) * levels.length + piece.symbols()[t]);
        }
        return tokens;
    }

    @Override
    public Steps steps(HiddenModel model, ReverseModeTape tape, int tokens) {
        int count = levels.length;
        int[] shown =
                Arrays.stream(model.emissions()).mapToInt(row -> (int) row[0]).toArray();
        double[][] rates = model.rates();
        int[] stays = new int[count];
        int[] exits = new int[count];
        int[][] durations = new int[count][];
        for (int symbol = 0; symbol < count; symbol++) {
            stays[symbol] = tape.input(within(rates, shown, symbol));
            exits[symbol] = tape.input(outOf(rates, shown, symbol));
            durations[symbol] = grid.propagators(tape, stays[symbol], (tokens + count - 1) / count);
        }
        for (int token = 0; token < tokens; token++) {
            tape.product(durations[token % count][token / count], exits[token % count]);
        }
        double[] occupancy = model.occupancy();
        double[] entries = new double[shown.length];
        forEachChange(shown, (i, j) -> entries[j] += occupancy[i] * rates[i][j]);
        double traffic = Arrays.stream(entries).sum();
        double[] start = Arrays.stream(entries).map(flux -> flux / traffic).toArray();
        return new Steps(start, (startGradient, score) -> {
            double pieces = Matrices.dot(startGradient, start);
            double[][] gradient = new double[shown.length][];
            Arrays.setAll(gradient, i -> tape.gradient(stays[shown[i]])[i]);
            double[][] leaving = new double[shown.length][];
            Arrays.setAll(leaving, i -> tape.gradient(exits[shown[i]])[i]);
            double[] occupancyGradient = new double[shown.length];
            forEachChange(shown, (i, j) -> {
                double entering = (startGradient[j] - pieces) / traffic;
                gradient[i][j] = leaving[i][j] + occupancy[i] * entering;
                occupancyGradient[i] += rates[i][j] * entering;
            });
            return new Gradients(gradient, occupancyGradient);
        });
    }

    private interface Jump {
        void accept(int from, int to);
    }

    private static void forEachChange(int[] shown, Jump action) {
        for (int i = 0; i < shown.length; i++) {
            for (int j = 0; j < shown.length; j++) {
                if (shown[i] != shown[j]) {
                    action.accept(i, j);
                }
            }
        }
    }

    /** The block of a symbol. Other states decay as its fastest does, so that they never set the scale. */
    private static double[][] within(double[][] rates, int[] shown, int symbol) {
        double[][] block = new double[shown.length][shown.length];
        double fastest = 0;
        for (int i = 0; i < shown.length; i++) {
            for (int j = 0; j < shown.length; j++) {
                block[i][j] = shown[i] == symbol && shown[j] == symbol ? rates[i][j] : 0;
            }
            fastest = Math.min(fastest, block[i][i]);
        }
        for (int i = 0; i < shown.length; i++) {
            block[i][i] = shown[i] == symbol ? block[i][i] : fastest;
        }
        return block;
    }

    private static double[][] outOf(double[][] rates, int[] shown, int symbol) {
        double[][] block = new double[shown.length][shown.length];
        forEachChange(shown, (i, j) -> {
            if (shown[i] == symbol) {
                block[i][j] = rates[i][j];
                block[i][i] = REPEAT;
            }
        });
        return block;
    }

    @Override
    public double timeUnit() {
        return grid.unit();
    }

    @Override
    public int freeParameters() {
        return 0;
    }

    @Override
    public int naturalStates() {
        return levels.length;
    }

    @Override
    public int fewestStates() {
        return levels.length;
    }

    @Override
    public double[][] guess(int states, boolean ordered, RandomGenerator random) {
        double[][] rows = new double[states][];
        Arrays.setAll(rows, i ->
                new double[] {ordered || i < levels.length ? i % levels.length : random.nextInt(levels.length)});
        return rows;
    }

    @Override
    public double[] nudge(double[] emission, RandomGenerator random) {
        return new double[1];
    }

    @Override
    public double level(double[] emission) {
        return levels[(int) emission[0]];
    }

    @Override
    public void describe(HiddenModel model, Estimate.Builder estimate) {
        double[][] errors = new double[model.states()][levels.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i][(int) model.emission(i)[0]] = 1;
        }
        estimate.detail("error_matrix", Value.of(errors));
    }
}
