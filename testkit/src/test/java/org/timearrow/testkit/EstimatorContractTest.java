package org.timearrow.testkit;

import java.util.concurrent.ForkJoinTask;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.process.Law;

class EstimatorContractTest {
    enum Fault implements Flaw {
        BAD_ID("isDeclaredProperly"),
        DECLINES_EVERYTHING("answersSomeRecordingInFull"),
        NO_P_VALUE("answersSomeRecordingInFull"),
        REMEMBERS("isReproducibleFromTheSeed"),
        FORGETS_BETWEEN_CHUNKS("ignoresChunking"),
        COUNTS_THREADS("ignoresTheNumberOfThreads"),
        PER_FRAME("rescalesWithTheUnitOfTime"),
        OFFSET("readsZeroAtEquilibrium"),
        ALWAYS_SIGNIFICANT("readsZeroAtEquilibrium"),
        TRIPLED("keepsAClaimedBoundUnderTheTruth"),
        BIASED_ON_LITTLE_DATA("keepsALowerBoundOnLittleData"),
        EXACT_VALUE_TOO_HIGH("keepsItsPromiseWithUnlimitedData"),
        JOINS_TRACES("neverJoinsTraces"),
        DROPS_THE_LAST_FRAME("favoursNoDirectionOfTime"),
        NAN_WITHOUT_DATA("survivesDegenerateData");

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
    class Sound extends EstimatorContract {
        @Override
        protected Subject<Estimator> subject() {
            return Subject.of(new FixedCritic(null));
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsFound() {
        return Checks.failFor(Fault.values(), EstimatorContract.class, fault -> new EstimatorContract() {
            @Override
            protected Subject<Estimator> subject() {
                return Subject.of(new FixedCritic(fault));
            }
        });
    }

    /** The held-out bound on pairs of frames, with a critic that is given: ± 0.5 for a step round the ring. */
    private static final class FixedCritic extends Flawed<Fault> implements Estimator {
        private int calls;

        FixedCritic(Fault fault) {
            super(fault);
        }

        @Override
        public Guarantee guarantee() {
            return Guarantee.LOWER_BOUND;
        }

        @Override
        public Estimate exact(Law law, Settings settings, EstimationContext context) {
            return Estimate.of(has(Fault.EXACT_VALUE_TOO_HIGH) ? 0.01 : 0).build();
        }

        @Override
        public Estimate estimate(Recording recording, Settings settings, EstimationContext context) {
            if (recording.layout().kind() != Kind.STATES || has(Fault.DECLINES_EVERYTHING)) {
                return Estimate.notApplicable("It needs states.");
            }
            double[] scores = scores(recording);
            if (scores.length < 100 && !has(Fault.NAN_WITHOUT_DATA)) {
                return Estimate.notApplicable("It needs more frames.");
            }
            Mean mean = Mean.of(scores);
            double time = has(Fault.PER_FRAME) ? 1 : recording.layout().interval();
            double value = (has(Fault.TRIPLED) ? 3 : 1) * mean.value() / time + excess(scores.length);
            double error = mean.error() / time;
            Estimate.Builder estimate =
                    Estimate.of(value).standardError(error).interval(value - 2 * error, value + 2 * error);
            if (!has(Fault.NO_P_VALUE)) {
                double z = value > 0 ? value / error : 0;
                estimate.pValue(has(Fault.ALWAYS_SIGNIFICANT) ? 1e-6 : Math.exp(-z * z / 2));
            }
            return estimate.build();
        }

        private double excess(int pairs) {
            return (has(Fault.REMEMBERS) ? 1e-9 * calls++ : 0)
                    + (has(Fault.COUNTS_THREADS) ? 1e-9 * ForkJoinTask.getPool().getParallelism() : 0)
                    + (has(Fault.OFFSET) ? 0.5 : 0)
                    + (has(Fault.BIASED_ON_LITTLE_DATA) ? 600.0 / pairs : 0);
        }

        private double[] scores(Recording recording) {
            DoubleStream.Builder scores = DoubleStream.builder();
            recording.feed(new SampleSink() {
                private int last = -1;

                @Override
                public void beginTrace(int index) {
                    last = has(Fault.JOINS_TRACES) ? last : -1;
                }

                @Override
                public void accept(Chunk chunk, int count) {
                    last = has(Fault.FORGETS_BETWEEN_CHUNKS) ? -1 : last;
                    for (int i = 0; i < count - (has(Fault.DROPS_THE_LAST_FRAME) ? 1 : 0); i++) {
                        if (last >= 0) {
                            double critic = 0.5 * (Math.floorMod(chunk.symbols()[i] - last + 1, 3) - 1);
                            scores.add(critic - Math.expm1(-critic));
                        }
                        last = chunk.symbols()[i];
                    }
                }
            });
            return scores.build().toArray();
        }
    }
}
