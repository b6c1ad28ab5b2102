package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.data.Trace;
import org.timearrow.correction.strategyone.count.LagCounts;
import org.timearrow.correction.strategyone.fit.Quadratic;
import org.timearrow.correction.strategyone.model.Channel;
import org.timearrow.correction.strategyone.model.Discretisation;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.MatrixLogarithm;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Rate;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** The logarithm, the derivatives and the counter, each against a plain calculation. */
class KernelTest {
    private static final double[][] GENERATOR =
            Generators.fromRates(new double[][] {{0, 0.5, 0.1}, {0.02, 0, 0.3}, {0.7, 0.2, 0}});

    @Test
    void logarithmUndoesTheExponentialOfAStiffGenerator() {
        double[][] stiff = {{-17000, 17000, 0}, {0, -31000, 31000}, {2, 3500, -3502}};
        double[][] logarithm =
                MatrixLogarithm.of(Generators.propagator(stiff, 2e-4)).orElseThrow();
        for (int i = 0; i < 3; i++) {
            assertArrayEquals(stiff[i], Matrices.scale(logarithm, 5000)[i], 1e-7);
        }
    }

    @Test
    void logarithmNeedsNoEigenvectors() {
        double[][] logarithm =
                MatrixLogarithm.of(new double[][] {{0.5, 1}, {0, 0.5}}).orElseThrow();
        assertArrayEquals(new double[] {Math.log(0.5), 2}, logarithm[0], 1e-13);
    }

    @Test
    void aNegativeOrZeroEigenvalueHasNoLogarithm() {
        assertTrue(MatrixLogarithm.of(new double[][] {{0.2, 0.8}, {0.7, 0.3}}).isEmpty());
        assertTrue(MatrixLogarithm.of(new double[][] {{0.5, 0.5}, {0.5, 0.5}}).isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Discretisation.class)
    void theGradientMatchesFiniteDifferences(Discretisation discretisation) {
        Channel channel = Channel.of(new double[][] {{0.7, 0.1, 0.1, 0.1}, {0, 0.8, 0.2, 0}, {0.1, 0, 0.5, 0.4}});
        double[][] counts = {{50, 20, 30, 9}, {11, 90, 40, 8}, {35, 17, 60, 21}, {14, 5, 33, 19}};
        for (int lag : new int[] {1, 2, 7}) {
            PairModel model = new PairModel(channel, discretisation, new Pairs(lag, 1, counts, List.of()));
            List<Rate> rates = Rate.on(Link.all(3), GENERATOR, discretisation);
            double[] gradient = new Quadratic(model.tangent(GENERATOR), rates, GENERATOR).gradient();
            for (int k = 0; k < gradient.length; k++) {
                double[][] up = Matrices.copy(GENERATOR);
                double[][] down = Matrices.copy(GENERATOR);
                rates.get(k).raise(up, 1e-6);
                rates.get(k).raise(down, -1e-6);
                assertEquals((model.deviance(down) - model.deviance(up)) / 4e-6, gradient[k], 1e-5);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 3",
        "1, 1, 33",
        "2, 1, 3",
        "1, 8, 3",
        "4, 8, 3",
        "7, 2, 3",
        "7, 1, 3",
        "16, 1, 40",
        "24, 8, 3",
        "64, 4, 3"
    })
    void theCountsMatchAPlainLoopInAnyChunks(int lag, int mostOverlap, int symbols) {
        SplittableRandom random = new SplittableRandom(lag);
        List<int[]> traces = IntStream.of(1, 200_000, lag, 300, lag + 1)
                .mapToObj(length -> random.ints(length, 0, symbols).toArray())
                .toList();
        Recording recording = Recording.of(
                Layout.builder(Kind.STATES).symbols(symbols).interval(1).build(),
                traces.stream()
                        .map(samples -> Trace.of("t", Chunk.ofSymbols(samples)))
                        .toList());
        Units units = Units.covering(recording, 9, 1);
        List<Integer> lags = List.of(lag, 2 * lag, 4 * lag);
        LagCounts counts = new LagCounts(units, lags, mostOverlap);
        SampleSink sink = units.route(counts);
        for (int index = 0; index < traces.size(); index++) {
            int[] samples = traces.get(index);
            sink.beginTrace(index);
            for (int from = 0; from < samples.length; ) {
                int to = Math.min(samples.length, from + 1 + random.nextInt(1 << random.nextInt(2, 15)));
                sink.accept(Chunk.ofSymbols(Arrays.copyOfRange(samples, from, to)), to - from);
                from = to;
            }
        }
        for (int each : lags) {
            int stride = each % mostOverlap == 0 ? each / mostOverlap : 1;
            double[][] expected = new double[symbols][symbols];
            for (int[] samples : traces) {
                for (int at = 0; at + each < samples.length; at += stride) {
                    expected[samples[at]][samples[at + each]]++;
                }
            }
            Pairs pairs = counts.at(each).orElseThrow();
            assertArrayEquals(expected, pairs.counts());
            assertEquals(each / stride, pairs.overlap());
        }
    }
}
