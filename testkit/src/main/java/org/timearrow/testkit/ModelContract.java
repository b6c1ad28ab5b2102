package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.timearrow.api.Model;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;

/**
 * What every {@link Model} must do. Extend it in a JUnit test, with settings at which the process is small and
 * forgets its start within a few hundred jumps.
 *
 * <p>Its paths must be reproducible, indifferent to chunks and stationary from the start. They must agree with the
 * occupancy, mean dwell, generator or equation that it states, and show no more entropy production than it states:
 * none, if it states equilibrium.
 */
public abstract class ModelContract {
    /** For subclasses. */
    protected ModelContract() {}

    /** The model to test. */
    protected abstract Subject<Model> subject();

    @Test
    final void isDeclaredProperly() {
        subject().checkDeclaration();
    }

    @Test
    final void isReproducibleFromTheSeed() {
        PathChecks paths = paths();
        assertArrayEquals(paths.draw(Samples.CAPACITIES.get(0)), paths.draw(Samples.CAPACITIES.get(0)), "run again");
    }

    @Test
    final void ignoresChunking() {
        PathChecks paths = paths();
        for (int capacity : Samples.CAPACITIES) {
            assertArrayEquals(paths.draw(1), paths.draw(capacity), "in chunks of " + capacity);
        }
    }

    @Test
    final void startsInTheSteadyState() {
        paths().checkStart();
    }

    @Test
    final void followsTheLawThatItStates() {
        paths().checkLaw();
    }

    @Test
    final void producesTheEntropyThatItStates() {
        dynamics().entropyProduction().ifPresent(stated -> {
            assertTrue(stated >= 0, "the entropy production is " + stated);
            paths().checkEntropyProduction(stated);
        });
    }

    private Dynamics dynamics() {
        Subject<Model> subject = subject();
        return subject.provider().create(subject.settings());
    }

    private PathChecks paths() {
        Dynamics dynamics = dynamics();
        if (dynamics instanceof JumpDynamics jumps) {
            return new JumpChecks(jumps);
        }
        return new DiffusionChecks(assertInstanceOf(DiffusionDynamics.class, dynamics, "neither jumps nor diffusion"));
    }
}
