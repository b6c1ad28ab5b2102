package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Recording;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.fixtures.Experiment;
import org.timearrow.fixtures.FilmedStates;
import org.timearrow.numerics.counting.ExposureBlur;

/** The check on its own, given the true rates. It is here because numerics is built before the simulators. */
class ExposureBlurTest {
    private static double[][] rates(Experiment experiment) {
        return ((JumpDynamics) experiment.dynamics())
                .chain()
                .orElseThrow()
                .generator()
                .toArray();
    }

    private static Optional<String> doubt(Experiment experiment, double exposure, boolean assumed) {
        Recording strobed = experiment.stored(10_000, 10, 1);
        var layout = strobed.layout().toBuilder()
                .exposure(exposure * strobed.layout().interval())
                .exposureAssumed(assumed);
        return ExposureBlur.doubt(Recording.of(layout.build(), strobed.traces()), rates(experiment));
    }

    @Test
    void onlyJumpsWithinTheExposureCount() {
        Experiment fast = Cases.strobed(Cases.MOTOR, 2, 0);
        assertEquals(Optional.empty(), doubt(fast, 0, false));
        assertEquals(Optional.empty(), doubt(fast, 0.1, false));
        assertTrue(doubt(fast, 0.5, false).orElseThrow().startsWith("At 1 jumps per exposure"));
        assertTrue(doubt(fast, 0, true).orElseThrow().startsWith("At 2 jumps per frame"));
    }

    @Test
    void thresholdsOnASignalShowHoweverSlowTheKinetics() {
        FilmedStates film = new FilmedStates(3, 0.03, 2, FilmedStates.Rounding.LEVEL);
        double[][] rates = {{0, 0.02, 0.01}, {0.01, 0, 0.02}, {0.02, 0.01, 0}};
        Recording recording = film.recording(film.layout().exposureAssumed(true), 20_000, 1);
        assertTrue(ExposureBlur.doubt(recording, rates).orElseThrow().contains("look blurred"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002, 0.02, 0.1})
    void independentErrorsAreNoBlur(double epsilon) {
        assertEquals(Optional.empty(), doubt(Cases.strobed(Cases.ring(3, 9, 1), 0.1, epsilon), 0, true));
        assertEquals(Optional.empty(), doubt(Cases.strobed(Cases.NETWORK, 0.05, epsilon), 0, true));
    }

    @Test
    void aBriefStateThatSharesASymbolIsNoBlur() {
        double[][] rates = {{0, 1, 0, 0.1}, {0.1, 0, 1, 0}, {0, 0.1, 0, 1}, {8, 0, 0.8, 0}};
        Experiment aggregated = Cases.network(rates)
                .sampler("strobe", s -> s.with("interval", 0.05))
                .noise("matrix", s -> s.with("rows", new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 0}}));
        assertEquals(Optional.empty(), doubt(aggregated, 0, true));
    }
}
