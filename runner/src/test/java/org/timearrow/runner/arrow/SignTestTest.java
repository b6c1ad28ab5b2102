package org.timearrow.runner.arrow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Features;

class SignTestTest {
    private static SignTest.Entry family(double[][] features, double weight) {
        return new SignTest.Entry(QuadraticForm.of(features).orElseThrow(), weight);
    }

    /** With features of one size it is the binomial sign test, and the same family twice costs nothing. */
    @ParameterizedTest
    @CsvSource({"10, 0, 2", "10, 1, 22", "12, 2, 158"})
    void fewUnitsGetTheExactBinomialTail(int units, int against, int patterns) {
        double[][] signs = IntStream.range(0, units)
                .mapToObj(unit -> new double[] {unit < against ? -3 : 3})
                .toArray(double[][]::new);
        double exact = Math.scalb((double) patterns, -units);
        assertEquals(exact, SignTest.pValue(List.of(family(signs, 1)), 1), 0.011 * exact);
        assertEquals(exact, SignTest.pValue(List.of(family(signs, 1), family(signs, 0.5)), 1), 0.011 * exact);
    }

    @Test
    void theFarTailIsABoundOnTheBinomialOne() {
        double[][] signs = IntStream.range(0, 100)
                .mapToObj(unit -> new double[] {unit < 10 ? -1 : 1})
                .toArray(double[][]::new);
        double p = SignTest.pValue(List.of(family(signs, 1)), 1);
        assertTrue(p > 2 * new BinomialDistribution(null, 100, 0.5).cumulativeProbability(10) && p < 1e-11, "p = " + p);
    }

    /** Heavy tails, skewed and dependent features, and more features than units. */
    @Test
    void holdsItsLevelWhateverTheFeatures() {
        RandomGenerator random = new SplittableRandom(1);
        int runs = 600;
        int alarms = 0;
        for (int run = 0; run < runs; run++) {
            double[] signs = DoubleStream.generate(() -> random.nextBoolean() ? 1 : -1)
                    .limit(24)
                    .toArray();
            List<SignTest.Entry> families = Stream.of(1, 3, 30)
                    .map(size -> family(
                            Arrays.stream(signs)
                                    .mapToObj(sign -> DoubleStream.generate(
                                                    () -> sign * (Math.exp(random.nextGaussian()) - 0.5))
                                            .limit(size)
                                            .toArray())
                                    .toArray(double[][]::new),
                            1))
                    .toList();
            alarms += SignTest.pValue(families, run) < 0.1 ? 1 : 0;
        }
        assertEquals(0.1, alarms / (double) runs, 3 * Math.sqrt(0.09 / runs));
    }

    /** A source that looks at the first sample alone has no symmetry at all; the coins still keep the test exact. */
    @Test
    void noFeatureCanFindAnArrowInTracesThatWereReversedAtRandom() {
        Layout layout = Layout.builder(Kind.SIGNAL).channels(List.of("x")).build();
        FeatureSource firstSample = (ignored, units) -> List.of(new Features(
                "start",
                1,
                units.stream()
                        .map(unit -> new double[] {
                            unit.stream()
                                    .mapToDouble(piece -> piece.values(0)[0])
                                    .sum()
                        })
                        .toArray(double[][]::new)));
        RandomGenerator random = new SplittableRandom(2);
        int runs = 300;
        int[] alarms = new int[2];
        for (int run = 0; run < 2 * runs; run++) {
            boolean aligned = run % 2 == 1;
            List<Trace> ramps = IntStream.range(0, 14)
                    .mapToObj(index -> {
                        double height = (aligned || random.nextBoolean() ? 1 : -1) * (2 + random.nextDouble());
                        return Trace.of("ramp " + index, Chunk.ofValues(new double[] {1 - height, 1, 1 + height}));
                    })
                    .toList();
            alarms[run % 2] += ArrowScan.of(Recording.of(layout, ramps), 0, firstSample, run)
                                    .idealPValue()
                            < 0.05
                    ? 1
                    : 0;
        }
        assertEquals(0.05, alarms[0] / (double) runs, 3 * Math.sqrt(0.05 * 0.95 / runs));
        assertEquals(runs, alarms[1]);
    }
}
