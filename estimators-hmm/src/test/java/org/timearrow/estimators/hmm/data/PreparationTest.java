package org.timearrow.estimators.hmm.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;

/** The fast steps from a recording to its tokens, each against a plain one. */
class PreparationTest {
    static Stream<double[]> edges() {
        return Stream.of(
                new double[0],
                new double[] {0.3},
                new double[] {-1e308, 0, 1e308},
                new double[] {0, Double.MIN_VALUE, 3 * Double.MIN_VALUE},
                new double[] {-1e9, 0.1, 0.1000001, 0.2, 5e12},
                new SplittableRandom(1).doubles(63, -1, 1).sorted().toArray());
    }

    @ParameterizedTest
    @MethodSource("edges")
    void theIndexMatchesCountingTheEdgesBelow(double[] edges) {
        EdgeIndex index = new EdgeIndex(edges);
        DoubleStream near = Arrays.stream(edges).flatMap(e -> DoubleStream.of(Math.nextDown(e), e, Math.nextUp(e)));
        DoubleStream far = DoubleStream.of(-Double.MAX_VALUE, Double.MAX_VALUE);
        DoubleStream.concat(DoubleStream.concat(near, far), new SplittableRandom(2).doubles(5000, -2, 2))
                .forEach(value -> assertEquals(
                        Arrays.stream(edges).filter(edge -> edge < value).count(), index.below(value), "at " + value));
    }

    @ParameterizedTest
    @CsvSource({"100, 1", "100, 3000", "9000, 30000", "300, 1000000"})
    void excerptsMatchThinningOnePassOverAllParts(int longest, long limit) {
        SplittableRandom random = new SplittableRandom(1);
        Recording recording = Recording.of(
                Layout.builder(Kind.STATES).symbols(9).interval(1).build(),
                IntStream.of(0, 5, 50_000, 1, 101, 20_000, 7, 7, 7)
                        .mapToObj(length -> Trace.of(
                                "t", Chunk.ofSymbols(random.ints(length, 0, 9).toArray())))
                        .toList());
        SystematicSample thinning = new SystematicSample(limit, recording.samples());
        List<int[]> plain = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            int[] samples = trace.load(recording.layout(), Integer.MAX_VALUE).symbols();
            for (int from = 0, to; from < samples.length; from = to) {
                to = from + Parts.firstLength(samples.length - from, longest);
                if (thinning.keeps(to - from)) {
                    plain.add(Arrays.copyOfRange(samples, from, to));
                }
            }
        }
        assertArrayEquals(
                plain.toArray(),
                SampledParts.of(
                                recording,
                                longest,
                                limit,
                                part -> part.symbols().clone())
                        .toArray());
    }
}
