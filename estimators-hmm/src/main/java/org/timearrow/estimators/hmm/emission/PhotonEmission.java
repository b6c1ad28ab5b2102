package org.timearrow.estimators.hmm.emission;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.numerics.linear.Matrices;

/**
 * Photon by photon. A token is the gap before a photon and its colour c, and its matrix is exp((K − Λ) gap) Λ(c),
 * where the diagonal Λ holds the photon rates. The first photon has no gap. A state's last emission parameter is its
 * log brightness.
 *
 * <p>The likelihood is that of Gopich and Szabo (J. Phys. Chem. B 113, 10965, 2009), with the gaps rounded to a {@link
 * GapGrid} so that their matrices can be shared.
 *
 * @param brightness whether arrival times say something about the state; if not, they are taken as given
 */
public record PhotonEmission(SymbolWeights colours, GapGrid grid, boolean brightness) implements EmissionModel {
    private static final int QUANTA_PER_GAP = 16;

    /** The standard deviation of a log brightness or log colour weight that counts as little between molecules. */
    private static final double VARIATION = 0.3;

    static PhotonEmission of(SymbolWeights colours, List<Chunk> pieces, boolean brightness) {
        double[] gaps = pieces.stream()
                .map(Chunk::times)
                .flatMapToDouble(times -> IntStream.range(1, times.length).mapToDouble(t -> times[t] - times[t - 1]))
                .toArray();
        return new PhotonEmission(colours, GapGrid.of(gaps, QUANTA_PER_GAP), brightness);
    }

    @Override
    public int vocabulary() {
        return (1 + grid.size()) * colours.symbols();
    }

    @Override
    public char[] encode(Chunk piece) {
        int[] symbols = piece.symbols();
        double[] times = piece.times();
        char[] tokens = new char[symbols.length];
        for (int t = 0; t < tokens.length; t++) {
            int gap = t == 0 ? 0 : 1 + grid.index(times[t] - times[t - 1]);
            tokens[t] = (char) (gap * colours.symbols() + symbols[t]);
        }
        return tokens;
    }

    @Override
    public int opening(int token) {
        return token % colours.symbols();
    }

    @Override
    public char[] reversed(char[] tokens) {
        char[] result = new char[tokens.length];
        int gap = 0;
        for (int t = 0; t < tokens.length; t++) {
            int token = tokens[tokens.length - 1 - t];
            int colour = opening(token);
            result[t] = (char) (gap + colour);
            gap = token - colour;
        }
        return result;
    }

    @Override
    public Steps steps(HiddenModel model, ReverseModeTape tape, int tokens) {
        int states = model.states();
        int count = colours.symbols();
        double[] photonRates = photonRates(model);
        double[][] dark = model.rates();
        for (int i = 0; brightness && i < states; i++) {
            dark[i][i] -= photonRates[i];
        }
        int generator = tape.input(dark);
        int noGap = tape.input(Matrices.identity(states));
        int[] gaps = grid.propagators(tape, generator, (tokens + count - 1) / count);
        double[][] weights = colours.weights(model, state -> photonRates[state]);
        double[][] counts = new double[count][states * states];
        for (int token = 0; token < tokens; token++) {
            tape.weighted(
                    token < count ? noGap : gaps[token / count - 1], weights[token % count], counts[token % count]);
        }
        // A piece starts at a photon, which bright states send more often: the start is π / mean photon rate.
        double[] occupancy = model.occupancy();
        double meanRate = Matrices.dot(occupancy, photonRates);
        double[] start = Arrays.stream(occupancy).map(p -> p / meanRate).toArray();
        return new Steps(start, (startGradient, score) -> {
            double[][] gradient = tape.gradient(generator);
            double[] photons = colours.score(model, counts, score);
            double pieces = Matrices.dot(startGradient, start);
            double[] occupancyGradient = new double[states];
            for (int i = 0; i < states; i++) {
                occupancyGradient[i] = (startGradient[i] - pieces * photonRates[i]) / meanRate;
                if (brightness) {
                    double time = gradient[i][i] + pieces * start[i];
                    score.rate(model.emissionAt(i) + count, photonRates[i], photons[i], time, 0);
                }
            }
            return new Gradients(gradient, occupancyGradient);
        });
    }

    private double[] photonRates(HiddenModel model) {
        return Arrays.stream(model.emissions())
                .mapToDouble(row -> brightness ? Math.exp(row[colours.symbols()]) : 1)
                .toArray();
    }

    @Override
    public double timeUnit() {
        return grid.unit();
    }

    @Override
    public int freeParameters() {
        return naturalStates() - (brightness ? 0 : 1);
    }

    @Override
    public int naturalStates() {
        return colours.seen().length;
    }

    @Override
    public double[][] guess(int states, boolean ordered, RandomGenerator random) {
        double[][] rows = colours.guess(states, colours.symbols() + 1, ordered, random);
        for (double[] row : rows) {
            row[colours.symbols()] = ordered && naturalStates() > 1 ? 0 : 0.7 * random.nextGaussian();
        }
        return rows;
    }

    @Override
    public double[] nudge(double[] emission, RandomGenerator random) {
        double[] nudge = colours.nudge(emission, random);
        nudge[colours.symbols()] = 0.3 * random.nextGaussian();
        return nudge;
    }

    @Override
    public double[] variation(double[] emission) {
        double[] variation = new double[emission.length];
        // The weights matter only relative to each other, so the first stays put.
        Arrays.fill(variation, 1, variation.length, VARIATION);
        return variation;
    }

    @Override
    public double level(double[] emission) {
        return naturalStates() > 1 ? colours.level(emission) : emission[colours.symbols()];
    }

    @Override
    public void describe(HiddenModel model, Estimate.Builder estimate) {
        estimate.detail("error_matrix", Value.of(colours.errorMatrix(model)));
        if (brightness) {
            double[] rates = Arrays.stream(photonRates(model))
                    .map(rate -> rate / timeUnit())
                    .toArray();
            estimate.detail("brightness", Value.of(rates));
        }
    }
}
