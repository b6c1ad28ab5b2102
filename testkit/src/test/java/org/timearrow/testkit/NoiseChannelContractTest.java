package org.timearrow.testkit;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Noise;
import org.timearrow.numerics.linear.Matrices;

class NoiseChannelContractTest {
    enum Fault implements Flaw {
        BAD_ID("isDeclaredProperly"),
        REFUSES_EVERYTHING("isReproducibleFromTheSeed"),
        UNKNOWN_SYMBOL("isReproducibleFromTheSeed"),
        OWN_GENERATOR("isReproducibleFromTheSeed"),
        DRAWS_FOR_EACH_CHUNK("ignoresChunking"),
        WRONG_YIELD("yieldsAsManySamplesAsItStates"),
        NOT_NORMALISED("followsANormalisedErrorMatrix"),
        TRANSPOSED("followsANormalisedErrorMatrix"),
        LEAKS("closesTheCleanTrace");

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
    class Sound extends NoiseChannelContract {
        @Override
        protected Subject<NoiseChannel> subject() {
            return Subject.of(new Slip(null));
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsFound() {
        return Checks.failFor(Fault.values(), NoiseChannelContract.class, fault -> new NoiseChannelContract() {
            @Override
            protected Subject<NoiseChannel> subject() {
                return Subject.of(new Slip(fault));
            }
        });
    }

    /** Reads one symbol in ten as the next. */
    private static final class Slip extends Flawed<Fault> implements NoiseChannel {
        private final RandomGenerator own = new SplittableRandom(1);

        Slip(Fault fault) {
            super(fault);
        }

        @Override
        public Noise create(Settings settings, Layout layout) {
            if (!layout.kind().hasSymbols() || has(Fault.REFUSES_EVERYTHING)) {
                throw new InputException("it needs symbols", "give some");
            }
            return new Noise() {
                @Override
                public Layout layout() {
                    return layout;
                }

                @Override
                public double samplesPerInput() {
                    return has(Fault.WRONG_YIELD) ? 0.99 : 1;
                }

                @Override
                public Optional<Matrix> errorMatrix() {
                    double kept = has(Fault.NOT_NORMALISED) ? 0.901 : 0.9;
                    double[][] rows = {{kept, 0.1, 0}, {0, kept, 0.1}, {0.1, 0, kept}};
                    return Optional.of(Matrix.of(has(Fault.TRANSPOSED) ? Matrices.transpose(rows) : rows));
                }

                @Override
                public TraceReader apply(TraceReader clean, RandomGenerator random) {
                    return slipping(clean, has(Fault.OWN_GENERATOR) ? own : random);
                }
            };
        }

        private TraceReader slipping(TraceReader clean, RandomGenerator random) {
            return new TraceReader() {
                @Override
                public int read(Chunk chunk) {
                    int count = clean.read(chunk);
                    int draws = has(Fault.DRAWS_FOR_EACH_CHUNK) ? chunk.capacity() : count;
                    for (int i = 0; i < draws; i++) {
                        int slipped = chunk.symbols()[i] + (random.nextDouble() < 0.1 ? 1 : 0);
                        chunk.symbols()[i] = has(Fault.UNKNOWN_SYMBOL) ? slipped : slipped % 3;
                    }
                    return count;
                }

                @Override
                public void close() {
                    if (!has(Fault.LEAKS)) {
                        clean.close();
                    }
                }
            };
        }
    }
}
