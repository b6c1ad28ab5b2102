package org.timearrow.formats.photon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertRefused;
import static org.timearrow.formats.Lab.assertSaid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.formats.Lab;

/** Photons with a tick of 10 ns, under lasers with a period of 50 microseconds. */
class AlternationTest {
    private static final String TICK = "tick=1e-8";

    @TempDir
    Path folder;

    /** A molecule cycles through three efficiencies in ten steps each; the second laser gives acceptor photons. */
    private Path photons(double cycleTicks, boolean secondLaser, boolean darkHalf) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("timestamp,detector\n");
        int step = 0;
        double nextStep = 0;
        for (long tick = 0; tick < 400_000_000; tick += 1 + (long) (10_000 * random.nextExponential())) {
            for (; nextStep < tick; nextStep += cycleTicks / 30 * random.nextExponential()) {
                step++;
            }
            boolean late = tick % 5000 >= 2500;
            boolean acceptor = (late && secondLaser) || random.nextDouble() < 0.1 + 0.4 * (step / 10 % 3);
            if (!(late && darkHalf)) {
                text.append(tick).append(acceptor ? ",1\n" : ",0\n");
            }
        }
        return Files.writeString(folder.resolve("photons.csv"), text);
    }

    @Test
    void unstatedAlternationIsAskedAbout() throws IOException {
        Path file = photons(1e6, true, false);
        assertRefused("about every 5000 ticks (50 microseconds)", file, TICK);
        assertRefused("--set alternation-period", file);
        assertSaid("alternating lasers", Lab.read(file, TICK, "excitation=all").warnings());
    }

    @Test
    void onlyTheRightPeriodRemovesIt() throws IOException {
        Path file = photons(1e6, true, false);
        String window = "excitation-window=0,2500";
        assertEquals(
                List.of(),
                Lab.read(file, TICK, window, "alternation-period=5000").warnings());
        assertSaid(
                "check alternation-period",
                Lab.read(file, TICK, window, "alternation-period=5001").warnings());
    }

    @Test
    void aDrivenMoleculeIsNoLaserEvenAmongPhotonsSelectedBefore() throws IOException {
        for (double cycleTicks : new double[] {2e4, 2e5, 2e8}) {
            assertEquals(
                    List.of(), Lab.read(photons(cycleTicks, false, false), TICK).warnings());
            assertEquals(
                    List.of(), Lab.read(photons(cycleTicks, false, true), TICK).warnings());
        }
    }

    @Test
    void thePeriodogramMatchesItsDefinition() {
        double[] values = new SplittableRandom(2).doubles(64).toArray();
        double[] power = Periodogram.of(values.clone());
        for (int k = 0; k < 32; k++) {
            double x = 0;
            double y = 0;
            for (int i = 0; i < 64; i++) {
                x += values[i] * Math.cos(Math.PI * k * i / 32);
                y += values[i] * Math.sin(Math.PI * k * i / 32);
            }
            assertEquals(x * x + y * y, power[k], 1e-9);
        }
    }
}
