package org.timearrow.estimators.hmm.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.estimators.hmm.Cases;
import org.timearrow.estimators.hmm.data.Bins;
import org.timearrow.estimators.hmm.data.SampledParts;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.emission.DwellEmission;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.FrameTransition;
import org.timearrow.estimators.hmm.emission.GapGrid;
import org.timearrow.estimators.hmm.emission.PhotonEmission;
import org.timearrow.estimators.hmm.emission.SignalEmission;
import org.timearrow.estimators.hmm.emission.SymbolEmission;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** The fast likelihood against the textbook recursion, and its gradient against differences. */
class LikelihoodTest {
    private static double plain(double[] start, int samples, IntFunction<double[][]> matrix) {
        double[] vector = start;
        double logLikelihood = 0;
        for (int t = 0; t < samples; t++) {
            double[] next = Matrices.multiply(vector, matrix.apply(t));
            double sum = Arrays.stream(next).sum();
            logLikelihood += Math.log(sum);
            vector = Arrays.stream(next).map(entry -> entry / sum).toArray();
        }
        return logLikelihood;
    }

    private static double[][] times(double[][] matrix, IntToDoubleFunction column) {
        return Arrays.stream(matrix)
                .map(row -> IntStream.range(0, row.length)
                        .mapToDouble(j -> row[j] * column.applyAsDouble(j))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Likelihood whole(EmissionModel emissionModel, Chunk samples) {
        return new Likelihood(emissionModel, Tokens.of(List.of(emissionModel.encode(samples))));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 11})
    void everyPassMatchesThePlainRecursionOnSymbols(int states) {
        Recording recording = Cases.small("symbols", 5000);
        SymbolEmission emissionModel = (SymbolEmission) Cases.emissionModel(recording);
        HiddenModel model = Cases.arbitrary(emissionModel, states);
        int[] symbols = Cases.samples(recording).symbols();
        double[][] frame = Matrices.exp(model.rates());
        double[][] errors = emissionModel.errors().errorMatrix(model);
        double expected = plain(model.occupancy(), symbols.length, t -> times(frame, j -> errors[j][symbols[t]]));
        Likelihood merged = whole(emissionModel, Cases.samples(recording));
        assertTrue(merged.tokens().steps() < symbols.length / 2, "phrases shorten the pass");
        Score fast = merged.score(model);
        Score unmerged = merged.on(merged.tokens().pieces()).score(model);
        assertEquals(expected, fast.logLikelihood, 1e-8);
        assertEquals(expected, unmerged.logLikelihood, 1e-8);
        assertArrayEquals(unmerged.gradient, fast.gradient, 1e-7);
    }

    @Test
    void gaussianBinsMatchTheNormalDistribution() {
        Recording recording = Cases.small("strobe", 2000);
        Chunk samples = Cases.samples(recording);
        Bins bins = Bins.of(List.of(samples), 64);
        SignalEmission emissionModel = new SignalEmission(bins, FrameTransition.of(recording.layout()));
        double[][] emissions = {
            emissionModel.emission(0, 0.4), emissionModel.emission(1, 0.3), emissionModel.emission(2, 0.35)
        };
        double[] widths = {0.4, 0.3, 0.35};
        HiddenModel model = HiddenModel.of(new double[][] {{0, .1, .05}, {.05, 0, .1}, {.1, .05, 0}}, false, emissions);
        double[][] frame = Matrices.exp(model.rates());
        double expected = plain(model.occupancy(), 2000, t -> {
            double value = samples.values(0)[t];
            double low = Arrays.stream(bins.edges())
                    .filter(edge -> edge < value)
                    .max()
                    .orElse(-100);
            double high = Arrays.stream(bins.edges())
                    .filter(edge -> edge >= value)
                    .min()
                    .orElse(100);
            return times(frame, j -> new NormalDistribution(null, j, widths[j]).probability(low, high));
        });
        assertEquals(expected, whole(emissionModel, samples).score(model).logLikelihood, 1e-6);
    }

    @Test
    void photonsMatchTheExponentialOfEachGap() {
        Recording recording = Cases.small("photons", 1000);
        PhotonEmission emissionModel = (PhotonEmission) Cases.emissionModel(recording);
        HiddenModel model = Cases.arbitrary(emissionModel, 3);
        Chunk photons = Cases.samples(recording);
        double[][] colours = emissionModel.colours().errorMatrix(model);
        double[] brightness = Arrays.stream(model.emissions())
                .mapToDouble(row -> Math.exp(row[3]))
                .toArray();
        double[][] dark = Matrices.add(model.rates(), -1, times(Matrices.identity(3), j -> brightness[j]));
        double meanRate = Matrices.dot(model.occupancy(), brightness);
        GapGrid grid = emissionModel.grid();
        double expected = plain(model.occupancy(), 1000, t -> {
            double gap = t == 0 ? 0 : grid.time(grid.index(photons.times()[t] - photons.times()[t - 1]));
            return times(
                    Matrices.exp(Matrices.scale(dark, gap / grid.unit())),
                    j -> brightness[j] * colours[j][photons.symbols()[t]]);
        });
        assertEquals(
                expected - Math.log(meanRate), whole(emissionModel, photons).score(model).logLikelihood, 1e-8);
    }

    @Test
    void theGapGridRoundsClosely() {
        GapGrid grid = new GapGrid(1, 3, 1, 1);
        for (double time = 0.01; time < 1e11; time *= 1.07) {
            assertEquals(time, grid.time(grid.index(time)), Math.max(0.5, time / 16));
        }
        assertEquals(grid.size() - 1, grid.index(1e300));
    }

    @Test
    void dwellsOfSeenStatesMatchTheClosedForm() {
        Recording recording = Cases.small("dwells", 500);
        DwellEmission emissionModel = (DwellEmission) Cases.emissionModel(recording);
        HiddenModel model = Cases.arbitrary(emissionModel, 3);
        double[][] rates = model.rates();
        Chunk dwells = Cases.samples(recording);
        int[] states = dwells.symbols();
        double expected =
                Math.log(-model.occupancy()[states[0]] * rates[states[0]][states[0]] * Generators.meanDwell(rates));
        for (int t = 0; t < states.length; t++) {
            double[] row = rates[states[t]];
            expected += row[states[t]]
                    * emissionModel.grid().time(emissionModel.grid().index(dwells.times()[t]))
                    / emissionModel.timeUnit();
            expected += Math.log(t + 1 < states.length ? row[states[t + 1]] : -row[states[t]]);
        }
        assertEquals(expected, whole(emissionModel, dwells).score(model).logLikelihood, 1e-7);
    }

    @ParameterizedTest
    @CsvSource({
        "symbols,3",
        "symbols,4",
        "symbols,6",
        "symbols,9",
        "walk,3",
        "strobe,3",
        "camera,4",
        "shutter,3",
        "photons,3",
        "dwells,4"
    })
    void theGradientIsThatOfTheObjective(String kind, int states) {
        Recording recording = Cases.small(kind, 1500);
        EmissionModel emissionModel = Cases.emissionModel(recording);
        // Many short pieces give the steady state at their starts some weight.
        Likelihood likelihood =
                Likelihood.of(emissionModel, SampledParts.of(recording, 300, 1500, emissionModel::encode));
        HiddenModel model = Cases.arbitrary(emissionModel, states);
        Score score = likelihood.score(model);
        for (int k = 0; k < score.gain.length; k++) {
            if (score.gain[k] > 0) {
                double[] above = model.parameters().clone();
                double[] below = model.parameters().clone();
                above[k] += 1e-5;
                below[k] -= 1e-5;
                double rise = likelihood.score(model.with(above)).objective()
                        - likelihood.score(model.with(below)).objective();
                assertEquals(
                        rise / 2e-5, score.gradient[k], 1e-4 * (1 + Math.abs(score.gradient[k])), "parameter " + k);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"symbols", "walk", "photons"})
    void accelerationBeatsAsManyPlainStepsOfWhichNoneFalls(String kind) {
        Recording recording = Cases.small(kind, 5000);
        Likelihood likelihood = whole(Cases.emissionModel(recording), Cases.samples(recording));
        HiddenModel start = new Starts(likelihood.emissionModel(), new SplittableRandom(1))
                .fresh(3, 1)
                .get(0);
        HiddenMarkovFit fit = HiddenMarkovFit.of(likelihood, start, 100, 1e-6);
        assertTrue(fit.converged());
        HiddenModel model = start;
        for (int step = 0; step < fit.iterations(); step++) {
            HiddenModel next = likelihood.emStep(model);
            assertTrue(
                    likelihood.score(next).objective() > likelihood.score(model).objective() - 1e-9);
            model = next;
        }
        assertTrue(fit.score().objective() > likelihood.score(model).objective() - 1e-6);
    }
}
