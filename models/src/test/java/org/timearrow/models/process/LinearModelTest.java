package org.timearrow.models.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.timearrow.api.InputException;
import org.timearrow.api.Model;
import org.timearrow.api.Settings;

class LinearModelTest {
    private static double sigma(Model model, UnaryOperator<Settings> settings) {
        return model.create(settings.apply(Settings.of(model)))
                .entropyProduction()
                .orElseThrow();
    }

    /** Two beads give k (T₁ − T₂)² / (4 T₁ T₂); the value for eight is from SciPy's solver of Lyapunov's equation. */
    @Test
    void chainsProduceTheKnownEntropy() {
        assertEquals(
                3 * 81 / 40.0,
                sigma(
                        new BeadChainModel(),
                        s -> s.with("beads", 2).with("hot", 10).with("stiffness", 3)),
                1e-9);
        assertEquals(
                0.384425574, sigma(new BeadChainModel(), s -> s.with("beads", 8).with("hot", 10)), 1e-8);
        assertEquals(0, sigma(new BeadChainModel(), s -> s.with("beads", 16).with("hot", 1)));
    }

    @Test
    void refusesWhatHasNoSteadyState() {
        for (double[][] drift : List.of(
                new double[][] {{0}},
                new double[][] {{-1, 3}, {3, -1}},
                new double[][] {{0, 1}, {-1, 0}},
                new double[][] {{-1, 0}})) {
            assertThrows(InputException.class, () -> sigma(new LinearModel(), s -> s.with("drift", drift)));
        }
        for (double[][] noise : List.of(
                new double[][] {{1}},
                new double[][] {{1, 2}, {2, 1}},
                new double[][] {{1, 0.1}, {0, 1}},
                new double[][] {{1}, {1}})) {
            assertThrows(
                    InputException.class,
                    () -> sigma(
                            new LinearModel(),
                            s -> s.with("drift", new double[][] {{-1, 0}, {0, -1}})
                                    .with("diffusivity", noise)));
        }
    }
}
