package org.timearrow.testkit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.timearrow.api.Model;
import org.timearrow.api.Settings;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.DiffusionPath;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.api.process.MarkovChain;

class ModelContractTest {
    enum Fault implements Flaw {
        BAD_ID("isDeclaredProperly"),
        OWN_GENERATOR("isReproducibleFromTheSeed"),
        RESTARTS_FOR_EACH_CHUNK("ignoresChunking"),
        STARTS_AFTER_STATE_2("startsInTheSteadyState"),
        WRONG_OCCUPANCY("followsTheLawThatItStates"),
        WRONG_DWELL("followsTheLawThatItStates"),
        WRONG_GENERATOR("followsTheLawThatItStates"),
        DOUBLED_ENTROPY("producesTheEntropyThatItStates"),
        CLAIMS_EQUILIBRIUM("producesTheEntropyThatItStates"),
        DRIFT_STARTS_LATE("startsInTheSteadyState"),
        DRIFT_WITH_WRONG_VELOCITY("followsTheLawThatItStates"),
        DRIFT_WITHOUT_AVERAGING("followsTheLawThatItStates"),
        DRIFT_WITH_HALF_THE_ENTROPY("producesTheEntropyThatItStates");

        private final String check;

        Fault(String check) {
            this.check = check;
        }

        @Override
        public String check() {
            return check;
        }
    }

    @Nested
    class SoundJumps extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(new Jumps(null));
        }
    }

    @Nested
    class SoundDrift extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(new Drift(null));
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsFound() {
        return Checks.failFor(Fault.values(), ModelContract.class, fault -> new ModelContract() {
            @Override
            protected Subject<Model> subject() {
                return Subject.of(fault.name().startsWith("DRIFT") ? new Drift(fault) : new Jumps(fault));
            }
        });
    }

    private static final class Jumps extends Flawed<Fault> implements Model, JumpDynamics {
        private final ReferenceRing ring = ReferenceRing.of(3, 1);
        private final RandomGenerator own = new SplittableRandom(1);

        Jumps(Fault fault) {
            super(fault);
        }

        @Override
        public Dynamics create(Settings settings) {
            return this;
        }

        @Override
        public OptionalDouble entropyProduction() {
            double factor = has(Fault.DOUBLED_ENTROPY) ? 2 : has(Fault.CLAIMS_EQUILIBRIUM) ? 0 : 1;
            return OptionalDouble.of(factor * ring.entropyProduction().orElseThrow());
        }

        @Override
        public double[] occupancy() {
            return has(Fault.WRONG_OCCUPANCY) ? new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0} : ring.occupancy();
        }

        @Override
        public double meanDwell() {
            return (has(Fault.WRONG_DWELL) ? 1.05 : 1) * ring.meanDwell();
        }

        @Override
        public Optional<MarkovChain> chain() {
            return has(Fault.CLAIMS_EQUILIBRIUM)
                    ? Optional.empty()
                    : ReferenceRing.of(3, has(Fault.WRONG_GENERATOR) ? 0.8 : 1).chain();
        }

        @Override
        public JumpPath start(RandomGenerator random) {
            if (has(Fault.RESTARTS_FOR_EACH_CHUNK)) {
                return (states, durations) -> ring.start(random).next(states, durations);
            }
            JumpPath path = ring.start(has(Fault.OWN_GENERATOR) ? own : random);
            for (int[] state = {0}; has(Fault.STARTS_AFTER_STATE_2) && state[0] != 2; ) {
                path.next(state, new double[1]);
            }
            return path;
        }
    }

    private static final class Drift extends Flawed<Fault> implements Model, DiffusionDynamics {
        private final ReferenceDrift drift = new ReferenceDrift(2);

        Drift(Fault fault) {
            super(fault);
        }

        @Override
        public Dynamics create(Settings settings) {
            return this;
        }

        @Override
        public OptionalDouble entropyProduction() {
            return OptionalDouble.of(has(Fault.DRIFT_WITH_HALF_THE_ENTROPY) ? 2 : 4);
        }

        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public Optional<LinearDiffusion> equation() {
            return new ReferenceDrift(has(Fault.DRIFT_WITH_WRONG_VELOCITY) ? 1 : 2).equation();
        }

        @Override
        public DiffusionPath start(RandomGenerator random) {
            DiffusionPath path = drift.start(random);
            return new DiffusionPath() {
                private int steps;

                @Override
                public void advance(double duration, double[] position) {
                    if (!has(Fault.DRIFT_STARTS_LATE) || steps++ > 2) {
                        path.advance(duration, position);
                    }
                }

                @Override
                public void average(double duration, double[] position) {
                    if (has(Fault.DRIFT_WITHOUT_AVERAGING)) {
                        path.advance(duration, position);
                    } else {
                        path.average(duration, position);
                    }
                }
            };
        }
    }
}
