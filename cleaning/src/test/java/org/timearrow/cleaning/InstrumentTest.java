package org.timearrow.cleaning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;

class InstrumentTest {
    private static String obstacles(Recording recording) {
        return String.join(" ", Samples.clean(recording).obstacles());
    }

    @Test
    void aDrivenCycleIsNeitherAFilterNorALaser() {
        assertEquals("", obstacles(Samples.steps(0.65, 100_000, 1, 2)));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void findsLasersThatTakeTurns(int period) {
        Recording interleaved = Samples.shifted(Samples.steps(0.33, 300, 5, 4), t -> t % period == 0 ? 0.4 : 0);
        assertTrue(obstacles(interleaved).contains("alternating lasers"));
    }

    @ParameterizedTest
    @CsvSource({"1, '''0'' precedes ''1'''", "0, afterpulsing"})
    void crosstalkAndAfterpulsingGiveAResponseThatHoldsNearlyAllEchoes(int colour, String evidence) {
        Cleaned cleaned = Samples.clean(Instruments.echoed(colour, 30, 5));
        assertEquals(List.of(), cleaned.obstacles());
        Cleaned.Response response = cleaned.response().orElseThrow();
        assertTrue(response.evidence().contains(evidence), response::evidence);
        // The delays are exponential with a mean of 1 µs.
        assertTrue(response.time() > 1.9e-6 && response.time() < 2e-5, response::evidence);
    }

    @Test
    void independentPhotonsSeldomGiveAResponse() {
        long found = IntStream.range(0, 100)
                .mapToObj(seed -> Samples.photons(Samples.glow(0, 1, 5000, new SplittableRandom(seed))))
                .filter(photons ->
                        Samples.clean("detector-echoes", photons).response().isPresent())
                .count();
        // At 1 % there would be 1 ± 1.
        assertTrue(found <= 4, found + " of 100");
    }
}
