package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Noise;
import org.timearrow.numerics.random.Seeds;

/**
 * What every {@link NoiseChannel} must do. Extend it in a JUnit test.
 *
 * <p>The channel is offered clean samples of every kind, with three symbols where there are symbols. It may refuse any
 * of them with an {@link InputException}, but must accept one. Its samples must fit its layout, be reproducible and
 * indifferent to chunks, and agree with the yield and the error matrix that it states.
 */
public abstract class NoiseChannelContract {
    private static final int TRACES = 64;
    private static final int LENGTH = 500;
    /** More noisy samples than this for each clean one count as a trace that never ends. */
    private static final int GREATEST_YIELD = 50;

    private record Case(Reference reference, Noise noise) {
        Trace clean(int index) {
            return reference.recording(1, LENGTH, index).traces().get(0);
        }

        Samples noisy(TraceReader clean, int index, int capacity) {
            Samples samples = Samples.read(
                    noise.apply(clean, Seeds.stream(-1, index)), noise.layout(), GREATEST_YIELD * LENGTH, capacity);
            assertTrue(samples.size() < GREATEST_YIELD * LENGTH, reference.name() + ": the noisy trace never ends");
            return samples;
        }

        Samples noisy(int index) {
            return noisy(clean(index).open(), index, LENGTH);
        }
    }

    /** For subclasses. */
    protected NoiseChannelContract() {}

    /** The channel to test. */
    protected abstract Subject<NoiseChannel> subject();

    @Test
    final void isDeclaredProperly() {
        subject().checkDeclaration();
    }

    @Test
    final void isReproducibleFromTheSeed() {
        for (Case each : cases()) {
            each.noisy(0).assertSame(each.noisy(0), each.reference().name() + ", run again");
        }
    }

    @Test
    final void ignoresChunking() {
        for (Case each : cases()) {
            Trace trickling = Samples.trickling(each.clean(0), each.reference().layout());
            for (int capacity : Samples.CAPACITIES) {
                String what = each.reference().name() + " in chunks of " + capacity;
                each.noisy(0).assertSame(each.noisy(each.clean(0).open(), 0, capacity), what);
                each.noisy(0).assertSame(each.noisy(trickling.open(), 0, capacity), what + ", partly filled");
            }
        }
    }

    @Test
    final void yieldsAsManySamplesAsItStates() {
        for (Case each : cases()) {
            Mean.of(IntStream.range(0, TRACES).mapToObj(each::noisy).toList(), noisy -> (double) noisy.size() / LENGTH)
                    .assertNear(each.noise().samplesPerInput(), each.reference().name() + ": samplesPerInput");
        }
    }

    @Test
    final void followsANormalisedErrorMatrix() {
        for (Case each : cases()) {
            each.noise().errorMatrix().ifPresent(errors -> {
                assertEquals(each.reference().layout().symbols().size(), errors.rows(), "rows of the error matrix");
                assertEquals(each.noise().layout().symbols().size(), errors.columns(), "columns of the error matrix");
                double[][] counts = confusion(each, errors);
                for (int row = 0; row < errors.rows(); row++) {
                    checkRow(errors.toArray()[row], counts[row], "row " + row + " of the error matrix");
                }
            });
        }
    }

    @Test
    final void closesTheCleanTrace() {
        for (Case each : cases()) {
            AtomicBoolean closed = new AtomicBoolean();
            TraceReader source = each.clean(0).open();
            TraceReader watched = new TraceReader() {
                @Override
                public int read(Chunk chunk) {
                    return source.read(chunk);
                }

                @Override
                public void close() {
                    closed.set(true);
                }
            };
            each.noise().apply(watched, Seeds.stream(1, 0)).close();
            assertTrue(closed.get(), "closing the noisy reader must close the clean one");
        }
    }

    private static double[][] confusion(Case each, Matrix errors) {
        double[][] counts = new double[errors.rows()][errors.columns()];
        for (int index = 0; index < TRACES; index++) {
            int[] clean =
                    each.clean(index).load(each.reference().layout(), LENGTH).symbols();
            int[] noisy = each.noisy(index).chunk().symbols();
            assertEquals(clean.length, noisy.length, "noise with an error matrix keeps every sample");
            for (int i = 0; i < clean.length; i++) {
                counts[clean[i]][noisy[i]]++;
            }
        }
        return counts;
    }

    private static void checkRow(double[] stated, double[] counts, String what) {
        assertEquals(1, Arrays.stream(stated).sum(), 1e-9, "the sum of " + what);
        double total = Arrays.stream(counts).sum();
        for (int column = 0; column < stated.length; column++) {
            double p = stated[column];
            assertTrue(p >= 0, what + " has a negative entry");
            new Mean(counts[column] / total, Math.sqrt(Math.abs(p * (1 - p)) / total))
                    .ofRareEvents(total)
                    .assertNear(p, what + ", column " + column);
        }
    }

    private List<Case> cases() {
        Subject<NoiseChannel> subject = subject();
        List<Case> cases = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Reference reference : References.all(1)) {
            try {
                cases.add(new Case(reference, subject.provider().create(subject.settings(), reference.layout())));
            } catch (InputException refusal) {
                refusals.add(refusal.problem());
            }
        }
        assertFalse(cases.isEmpty(), "every kind of sample was refused: " + refusals);
        return cases;
    }
}
