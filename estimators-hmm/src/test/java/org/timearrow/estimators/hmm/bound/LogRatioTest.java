package org.timearrow.estimators.hmm.bound;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.estimators.hmm.Cases;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.fit.DetailedBalance;
import org.timearrow.estimators.hmm.fit.HiddenMarkovFit;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.numerics.heldout.Window;
import org.timearrow.numerics.heldout.Windows;

class LogRatioTest {
    @ParameterizedTest
    @CsvSource({"symbols,3", "camera,4", "photons,3", "dwells,4"})
    void slidingProductsMatchOnePassForEachWindow(String kind, int states) {
        Recording recording = Cases.small(kind, 3000);
        EmissionModel emissionModel = Cases.emissionModel(recording);
        char[] tokens = emissionModel.encode(Cases.samples(recording));
        WindowLikelihood likelihood = new WindowLikelihood(emissionModel, Cases.arbitrary(emissionModel, states));
        Windows windows = new Window(897, 112, true).in(tokens.length, false);
        assertTrue(windows.count() > 16);
        assertArrayEquals(likelihood.oneByOne(tokens, windows), likelihood.of(tokens, windows), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"symbols", "shutter", "photons", "dwells"})
    void theRatioChangesSignWithTheData(String kind) {
        Recording recording = Cases.small(kind, 1002);
        EmissionModel emissionModel = Cases.emissionModel(recording);
        Chunk samples = Cases.samples(recording);
        Chunk backwards = Chunk.of(recording.layout(), 1002);
        for (int t = 0; t < 1002; t++) {
            samples.copyTo(t, backwards, 1001 - t, 1);
        }
        if (kind.equals("photons")) {
            Arrays.setAll(backwards.times(), t -> -backwards.times()[t]);
        }
        LogRatio ratio = new LogRatio(emissionModel, Cases.arbitrary(emissionModel, 3));
        double[] forward =
                ratio.of(emissionModel.encode(samples), ratio.window(81).in(1002, false));
        double[] backward =
                ratio.of(emissionModel.encode(backwards), ratio.window(81).in(1002, true));
        assertTrue(Arrays.stream(forward).anyMatch(value -> Math.abs(value) > 0.01));
        for (int w = 0; w < forward.length; w++) {
            assertEquals(-forward[w], backward[forward.length - 1 - w], 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"symbols", "walk", "camera", "shutter", "photons", "dwells"})
    void aModelInDetailedBalanceSeesNoArrow(String kind) {
        Recording recording = Cases.small(kind, 1000);
        EmissionModel emissionModel = Cases.emissionModel(recording);
        char[] tokens = emissionModel.encode(Cases.samples(recording));
        HiddenMarkovFit fit = DetailedBalance.fit(
                Likelihood.of(emissionModel, List.of(tokens)), Cases.arbitrary(emissionModel, 4), 5, 0.01);
        LogRatio ratio = new LogRatio(emissionModel, fit.model());
        double[] ratios = ratio.of(tokens, ratio.window(100).in(tokens.length, false));
        assertArrayEquals(new double[ratios.length], ratios, 1e-8);
    }
}
