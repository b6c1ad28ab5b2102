package org.timearrow.cleaning.bleaching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Movie;
import org.timearrow.cleaning.Samples;
import org.timearrow.fixtures.Experiment;

class BleachingTest {
    private static final double FOREVER = 1e12;
    private static final Experiment SEPARATE = Movie.ring(0.33, 0.3, 0.55, 0.8);

    /** Its lowest state looks just like a molecule without acceptor. */
    private static final Experiment LOW = Movie.ring(0.33, 0.05, 0.5, 0.8);

    private static Recording cut(Recording recording) {
        return Bleaching.cut(recording).recording();
    }

    /** Frames kept beyond the true bleaching frame, found by matching each remnant's last value. */
    private static long deadFramesKept(Movie.Take take, Recording kept) {
        long dead = 0;
        for (Trace remnant : kept.traces()) {
            int index = Integer.parseInt(remnant.name());
            double[] whole = Samples.load(
                            take.recording(), take.recording().traces().get(index))
                    .values(0);
            double last = Samples.load(kept, remnant).values(0)[(int) remnant.length() - 1];
            int end = 1
                    + IntStream.range(0, whole.length)
                            .filter(t -> whole[t] == last)
                            .findFirst()
                            .orElseThrow();
            dead += Math.min(remnant.length(), Math.max(0, end - take.bleached().get(index)));
        }
        return dead;
    }

    static Stream<Movie> bleachingMovies() {
        return Stream.of(
                new Movie(SEPARATE, Movie.ALTERNATING, 500, 500, 0),
                new Movie(SEPARATE, Movie.TWO_COLOURS, 500, 500, 0),
                new Movie(SEPARATE, Movie.EFFICIENCY_ONLY, 500, 500, 0),
                new Movie(LOW, Movie.ALTERNATING, 500, 500, 0),
                new Movie(LOW, Movie.TWO_COLOURS, 500, 500, 0),
                new Movie(SEPARATE, Movie.ALTERNATING, 500, 500, 600));
    }

    @ParameterizedTest
    @MethodSource("bleachingMovies")
    void cutsWhereTheDyesBleach(Movie movie) {
        Movie.Take take = movie.film(150, 1);
        Recording kept = cut(take.recording());
        long dead = deadFramesKept(take, kept);
        assertTrue(dead < 0.005 * (double) take.liveFrames(), dead + " of " + take.liveFrames());
        assertTrue(kept.samples() > 0.88 * (double) take.liveFrames(), kept.samples() + " of " + take.liveFrames());
    }

    @Test
    void leavesAGenuineLowStateAlone() {
        for (List<String> channels : List.of(Movie.ALTERNATING, Movie.TWO_COLOURS, Movie.EFFICIENCY_ONLY)) {
            Recording clean =
                    new Movie(LOW, channels, FOREVER, FOREVER, 0).film(100, 2).recording();
            assertEquals(clean.samples(), cut(clean).samples());
        }
    }

    @Test
    void cuttingALevelThatIsAlsoAStateLeavesNoNetFlowOutOfIt() {
        Recording kept = cut(
                new Movie(LOW, Movie.TWO_COLOURS, FOREVER, 300, 0).film(1000, 3).recording());
        double sum = 0;
        double squares = 0;
        for (Trace remnant : kept.traces()) {
            double[] values = Samples.load(kept, remnant).values(0);
            double change = values[values.length - 1] - values[0];
            sum += change;
            squares += change * change;
        }
        // Cutting the tails alone would leave traces that start in the low state but never end in it.
        assertEquals(0, sum / Math.sqrt(squares), 3);
    }

    @Test
    void splitsATraceAtABlink() {
        Recording whole = new Movie(SEPARATE, Movie.ALTERNATING, FOREVER, FOREVER, 0)
                .film(1, 4)
                .recording();
        Chunk frames = Samples.load(whole, whole.traces().get(0));
        Arrays.fill(frames.values(3), 200, 210, 0);
        Recording kept = cut(Recording.of(whole.layout(), List.of(Trace.of("blinks", frames))));
        assertEquals(
                List.of(199L, 389L), kept.traces().stream().map(Trace::length).toList());
    }

    @Test
    void darkFramesAreTheLikeliestLabelling() {
        RandomGenerator random = new SplittableRandom(5);
        for (int trial = 0; trial < 50; trial++) {
            double[] ratios = random.doubles(10, -10, 10).toArray();
            int best = IntStream.range(0, 1 << 10)
                    .boxed()
                    .max(Comparator.comparingDouble(labels -> IntStream.range(0, 10)
                                    .mapToDouble(t -> ((labels >> t) & 1) * ratios[t])
                                    .sum()
                            - 8 * Integer.bitCount((labels ^ (labels >> 1)) & 511)))
                    .orElseThrow();
            assertEquals(BitSet.valueOf(new long[] {best}), new Evidence(ratios).darkFrames());
        }
    }

    @Test
    void switchedOffItKeepsTheFramesAndTheBleachingIsAnObstacle() {
        Recording bleached =
                new Movie(SEPARATE, Movie.TWO_COLOURS, 500, 500, 0).film(100, 6).recording();
        Cleaned cleaned = Samples.clean(bleached, Samples.DEFAULTS.with("bleaching", false));
        assertEquals(bleached.samples(), cleaned.recording().samples());
        assertTrue(cleaned.obstacles().toString().contains("not stationary"));
        assertEquals(List.of(), Samples.clean(bleached).obstacles());
        assertTrue(Samples.clean(bleached).notes().toString().contains("bleaching=false"));
    }

    @ParameterizedTest
    @CsvSource({"kinsoft/level1, .txt", "kinsoft/level2, .txt", "smacks, .dat", "ebfret, .dat"})
    void setsWithoutBleachingLoseNextToNothing(String folder, String ending) throws IOException {
        Recording read = Samples.shared(folder, ending);
        Cleaned cleaned = Samples.clean(read);
        assertTrue(cleaned.recording().samples() > 0.999 * (double) read.samples(), cleaned.notes()::toString);
        assertEquals(List.of(), cleaned.obstacles());
    }

    @ParameterizedTest
    @CsvSource({"Trace.txt, 28", "TraceNoAA.txt, 57"})
    void agreesWithTheBleachingFrameThatDeepFretStates(String file, int frame) throws IOException {
        Recording kept = cut(Samples.shared("deepfret/" + file, ".txt"));
        assertEquals(frame, (double) kept.traces().get(0).length(), 4);
    }
}
