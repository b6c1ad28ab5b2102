package org.timearrow.testkit;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.timearrow.api.InputException;
import org.timearrow.api.Sampler;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Sampling;

class SamplerContractTest {
    enum Fault implements Flaw {
        BAD_ID("isDeclaredProperly"),
        OWN_GENERATOR("isReproducibleFromTheSeed"),
        ENDS("isReproducibleFromTheSeed"),
        PAUSES_BETWEEN_CHUNKS("ignoresChunking"),
        STARTS_BLIND("isStationaryFromTheFirstSample"),
        WRONG_INTERVAL("keepsTheMeanIntervalThatItStates"),
        WRONG_LAW("followsTheLawThatItStates");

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
    class Sound extends SamplerContract {
        @Override
        protected Subject<Sampler> subject() {
            return Subject.of(new Strobe(null));
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsFound() {
        return Checks.failFor(Fault.values(), SamplerContract.class, fault -> new SamplerContract() {
            @Override
            protected Subject<Sampler> subject() {
                return Subject.of(new Strobe(fault));
            }
        });
    }

    private static final class Strobe extends Flawed<Fault> implements Sampler {
        private static final double INTERVAL = 0.1;
        private final RandomGenerator own = new SplittableRandom(1);

        Strobe(Fault fault) {
            super(fault);
        }

        @Override
        public Sampling create(Settings settings, Dynamics dynamics) {
            if (!(dynamics instanceof JumpDynamics jumps)) {
                throw new InputException("it needs states", "give some");
            }
            return new Sampling() {
                @Override
                public Layout layout() {
                    return Layout.builder(Kind.STATES)
                            .symbols(3)
                            .interval(has(Fault.WRONG_LAW) ? 1.2 * INTERVAL : INTERVAL)
                            .build();
                }

                @Override
                public double meanInterval() {
                    return has(Fault.WRONG_INTERVAL) ? 1 : layout().interval();
                }

                @Override
                public Optional<Law> law() {
                    return jumps.chain().map(chain -> HiddenMarkovLaw.strobed(layout(), chain));
                }

                @Override
                public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
                    return has(Fault.ENDS) ? chunk -> 0 : frames(jumps.start(has(Fault.OWN_GENERATOR) ? own : path));
                }
            };
        }

        private TraceReader frames(JumpPath path) {
            int[] state = new int[1];
            double[] dwell = new double[1];
            double[] remaining = {has(Fault.STARTS_BLIND) ? INTERVAL : 0};
            return chunk -> {
                for (int i = 0; i < chunk.capacity(); i++) {
                    while (remaining[0] <= 0) {
                        path.next(state, dwell);
                        remaining[0] += dwell[0];
                    }
                    chunk.symbols()[i] = state[0];
                    remaining[0] -= INTERVAL;
                }
                remaining[0] -= has(Fault.PAUSES_BETWEEN_CHUNKS) ? INTERVAL : 0;
                return chunk.capacity();
            };
        }
    }
}
