package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.timearrow.api.Matrix;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.FilmedStates;
import org.timearrow.fixtures.FilmedStates.Rounding;

class BlurredStatesTest {
    private static Estimate fit(FilmedStates film, Layout.Builder layout) {
        Strategy1Estimator estimator = new Strategy1Estimator();
        return estimator.estimate(
                film.recording(layout, 20_000, 1),
                Settings.of(estimator),
                EstimationContext.of(1).withErrorMatrix(Matrix.identity(film.states())));
    }

    @Test
    void fastStatesFromACameraAreUnreliable() {
        FilmedStates film = new FilmedStates(3, 1, 3, Rounding.ANGLE);
        Cases.assertSays(
                Status.UNRELIABLE, "jumps per exposure", fit(film, film.layout().exposure(1)));
        Cases.assertSays(
                Status.UNRELIABLE, "--exposure 0", fit(film, film.layout().exposureAssumed(true)));
    }

    @Test
    void slowStatesFromACameraAreRecovered() {
        FilmedStates film = new FilmedStates(3, 0.08, 3, Rounding.MAJORITY);
        Estimate estimate = fit(film, film.layout().exposureAssumed(true));
        assertEquals(Status.OK, estimate.status(), estimate.toString());
        assertEquals(
                film.truth(),
                estimate.value().orElseThrow(),
                4 * estimate.standardError().orElseThrow());
    }
}
