package org.timearrow.estimators.smooth.heat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;

class HeatEstimatorTest {
    private static Estimate heat(Recording recording) {
        Estimator estimator = new HeatEstimator();
        return estimator.estimate(recording, Settings.of(estimator), EstimationContext.of(1));
    }

    private static Experiment trap(double speed, double switching, String sampler, double interval) {
        return Experiment.model(
                        "moving-trap",
                        s -> s.with("speed", speed).with("switching", switching).with("amplitude", 2))
                .sampler(sampler, s -> s.with("interval", interval));
    }

    /** With k = D = 1, σ = v² + 8r / (1 + 2r). */
    @ParameterizedTest
    @CsvSource({"0.5, 0, strobe, 0.25", "0, 0.1, strobe, 0.6666667", "0.5, 0.5, camera, 2.25", "0, 0, camera, 0"})
    void theIntervalCoversTheTruth(double speed, double switching, String sampler, double truth) {
        Experiment trap = trap(speed, switching, sampler, 0.05);
        assertEquals(truth, trap.truth(), 1e-6);
        List<Estimate> runs = LongStream.range(0, 40)
                .mapToObj(seed -> heat(trap.recording(20_000, 1, seed)))
                .toList();
        long covered = runs.stream()
                .filter(run -> run.status() == Status.OK
                        && run.low().orElseThrow() <= truth
                        && truth <= run.high().orElseThrow())
                .count();
        // At 95 %, 40 runs cover 38 ± 1.4 times.
        assertTrue(covered >= 34, covered + " covered");
        assertTrue(runs.stream().allMatch(run -> run.standardError().orElseThrow() < 0.02 + 0.2 * truth));
    }

    @Test
    void doubtsFramesThatAreTooSlow() {
        Estimate slow = heat(trap(0, 0.5, "strobe", 1).recording(20_000, 1, 1));
        assertEquals(Status.UNRELIABLE, slow.status(), slow::toString);
    }

    /** A trap at rest that relaxes in 20 frames, with a pole on each column that keeps this share of the last frame. */
    @ParameterizedTest
    @CsvSource({"0, 0.9, UNRELIABLE", "0.5, 0.9, UNRELIABLE", "0.9, 0.9, OK"})
    void doubtsAForceThatIsFilteredUnlikeThePosition(double ofPlace, double ofForce, Status status) {
        RandomGenerator random = new SplittableRandom(1);
        Layout layout = Layout.builder(Kind.POSITION)
                .channels(List.of("x"))
                .hasForce(true)
                .build();
        Chunk bead = Chunk.of(layout, 20_000);
        double x = 0;
        for (int at = 1; at < bead.capacity(); at++) {
            x = 0.95 * x + 0.3 * random.nextGaussian();
            bead.values(0)[at] = ofPlace * bead.values(0)[at - 1] + (1 - ofPlace) * x;
            bead.forces()[at] = ofForce * bead.forces()[at - 1] - (1 - ofForce) * x;
        }
        Estimate heat = heat(Recording.of(layout, List.of(Trace.of("bead", bead))));
        assertEquals(status, heat.status(), heat::toString);
    }

    @Test
    void usesUnevenTimesAndNeverJoinsTraces() {
        Layout layout = Layout.builder(Kind.POSITION)
                .channels(List.of("x"))
                .uneven(true)
                .hasForce(true)
                .build();
        Chunk pulled = Chunk.of(layout, 3);
        System.arraycopy(new double[] {0, 1, 4}, 0, pulled.times(), 0, 3);
        System.arraycopy(new double[] {0, 2, 8}, 0, pulled.values(0), 0, 3);
        Arrays.fill(pulled.forces(), 3);
        assertEquals(
                6,
                heat(Recording.of(layout, Collections.nCopies(20, Trace.of("pulled", pulled))))
                        .value()
                        .orElseThrow(),
                1e-12);

        Arrays.fill(pulled.forces(), -3);
        assertEquals(
                Status.UNRELIABLE,
                heat(Recording.of(layout, Collections.nCopies(20, Trace.of("pulled", pulled))))
                        .status());
    }

    @Test
    void declinesWithoutAForceOrEnoughData() {
        Recording free = Experiment.model("langevin", s -> s.with("rotation", 1))
                .sampler("strobe", s -> s.with("interval", 0.1))
                .recording(1000, 1, 1);
        assertFalse(new HeatEstimator().suits(free.layout()));
        assertEquals(Status.NOT_APPLICABLE, heat(free).status());
        assertEquals(
                Status.NOT_APPLICABLE,
                heat(trap(1, 0, "strobe", 0.1).recording(50, 1, 1)).status());
    }
}
