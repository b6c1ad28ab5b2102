package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.InputException;
import org.timearrow.api.Sampler;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Dynamics;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.Sampling;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.linear.SampledChain;
import org.timearrow.numerics.random.Seeds;

/**
 * What every {@link Sampler} must do. Extend it in a JUnit test.
 *
 * <p>The sampler is pointed at a ring of three states, with dwells of about half a second, and at a drifting particle.
 * It may refuse one of them with an {@link InputException}. Its traces must be endless, reproducible, indifferent to
 * chunks and stationary from the first sample, and agree with the mean interval and the law that it states.
 */
public abstract class SamplerContract {
    private static final int TRACES = 100;
    private static final int LENGTH = 500;
    private static final int STARTS = 4000;
    private static final int LATER = 60;

    /** For subclasses. */
    protected SamplerContract() {}

    /** The sampler to test. */
    protected abstract Subject<Sampler> subject();

    @Test
    final void isDeclaredProperly() {
        subject().checkDeclaration();
    }

    @Test
    final void isReproducibleFromTheSeed() {
        for (Sampling sampling : samplings()) {
            trace(sampling, 0, LENGTH, LENGTH).assertSame(trace(sampling, 0, LENGTH, LENGTH), "run again");
        }
    }

    @Test
    final void ignoresChunking() {
        for (Sampling sampling : samplings()) {
            for (int capacity : Samples.CAPACITIES) {
                trace(sampling, 0, LENGTH, LENGTH)
                        .assertSame(trace(sampling, 0, LENGTH, capacity), "in chunks of " + capacity);
            }
        }
    }

    @Test
    final void isStationaryFromTheFirstSample() {
        for (Sampling sampling : samplings()) {
            List<Samples> traces = traces(sampling, STARTS, LATER + 2);
            Layout layout = sampling.layout();
            for (int column = 0;
                    column < layout.symbols().size() + layout.channels().size();
                    column++) {
                int feature = column;
                Mean.of(traces, trace -> feature(trace, feature, 0) - feature(trace, feature, LATER))
                        .assertNear(0, "the first sample against a later one, in " + layout);
            }
        }
    }

    @Test
    final void keepsTheMeanIntervalThatItStates() {
        for (Sampling sampling : samplings()) {
            Mean.of(traces(sampling, TRACES, LENGTH), SamplerContract::meanInterval)
                    .assertNear(sampling.meanInterval(), "meanInterval");
        }
    }

    @Test
    final void followsTheLawThatItStates() {
        for (Sampling sampling : samplings()) {
            if (sampling.law().orElse(null) instanceof HiddenMarkovLaw law) {
                double[][] pairs = pairProbabilities(law);
                List<Samples> traces = traces(sampling, TRACES, LENGTH);
                for (int pair = 0; pair < pairs.length * pairs.length; pair++) {
                    int from = pair / pairs.length;
                    int to = pair % pairs.length;
                    Mean.of(traces, trace -> trace.pairShare(from, to))
                            .ofRareEvents(TRACES * LENGTH)
                            .assertNear(pairs[from][to], "the share of " + from + " followed by " + to);
                }
            }
        }
    }

    /** Rᵀ diag(π) T R. */
    private static double[][] pairProbabilities(HiddenMarkovLaw law) {
        SampledChain chain = SampledChain.of(law);
        double[][] hidden = Matrices.copy(chain.transition());
        for (int from = 0; from < hidden.length; from++) {
            for (int to = 0; to < hidden.length; to++) {
                hidden[from][to] *= chain.occupancy()[from];
            }
        }
        double[][] errors = law.errorMatrix().toArray();
        return Matrices.multiply(Matrices.transpose(errors), Matrices.multiply(hidden, errors));
    }

    /** Whether a sample is the given symbol, or its value in the given channel; a free particle has only steps. */
    private static double feature(Samples trace, int column, int index) {
        Kind kind = trace.layout().kind();
        if (kind.hasSymbols()) {
            return trace.chunk().symbols()[index] == column ? 1 : 0;
        }
        double[] values = trace.chunk().values(column);
        return kind == Kind.POSITION || kind == Kind.ANGLE ? values[index + 1] - values[index] : values[index];
    }

    private static double meanInterval(Samples trace) {
        double[] times = trace.chunk().times();
        return switch (trace.layout().kind()) {
            case PHOTONS -> (times[times.length - 1] - times[0]) / (times.length - 1);
            case DWELLS -> Arrays.stream(times).skip(1).average().orElseThrow();
            default -> trace.layout().interval();
        };
    }

    private static List<Samples> traces(Sampling sampling, int count, int length) {
        return IntStream.range(0, count)
                .mapToObj(index -> trace(sampling, index, length, length))
                .toList();
    }

    private static Samples trace(Sampling sampling, int index, int length, int capacity) {
        TraceReader reader = sampling.open(Seeds.stream(1, index), Seeds.stream(2, index));
        Samples samples = Samples.read(reader, sampling.layout(), length, capacity);
        assertEquals(length, samples.size(), "the trace must be endless");
        return samples;
    }

    private List<Sampling> samplings() {
        Subject<Sampler> subject = subject();
        List<Sampling> samplings = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        for (Dynamics dynamics : List.of(ReferenceRing.of(3, 1), new ReferenceDrift(1))) {
            try {
                samplings.add(subject.provider().create(subject.settings(), dynamics));
            } catch (InputException refusal) {
                refusals.add(refusal.problem());
            }
        }
        assertFalse(samplings.isEmpty(), "both processes were refused: " + refusals);
        return samplings;
    }
}
