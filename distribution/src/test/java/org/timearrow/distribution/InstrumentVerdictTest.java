package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.InputException;
import org.timearrow.runner.Timearrow;
import org.timearrow.runner.Verdict;

/** The verdict from files, behind instruments whose arrow of time is known. */
class InstrumentVerdictTest {
    private final RandomGenerator random = new SplittableRandom(1);

    @TempDir
    Path folder;

    private Verdict verdict(String keys) throws IOException {
        return verdict(keys, "held-out, smooth-bound");
    }

    private Verdict verdict(String keys, String estimators) throws IOException {
        Path scenario = Files.writeString(
                folder.resolve("s.yaml"), "data: {dt: 0.001, " + keys + "}\nestimators: [" + estimators + "]\n");
        return Timearrow.builder()
                .build()
                .run(scenario, folder.resolve("out"))
                .verdict()
                .orElseThrow();
    }

    private Path write(String name, String column, int traces, Supplier<DoubleStream> values) throws IOException {
        StringBuilder table = new StringBuilder("trace," + column + "\n");
        for (int trace = 0; trace < traces; trace++) {
            String start = trace + ",";
            values.get()
                    .forEach(value -> table.append(start).append((float) value).append('\n'));
        }
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), table);
    }

    private DoubleStream walk(double velocity, int frames) {
        return DoubleStream.iterate(0, x -> x + velocity + random.nextGaussian())
                .limit(frames);
    }

    /** A ring of three levels that last 20 frames, behind one pole that keeps this share of the last frame. */
    private DoubleStream ring(double forward, double kept) {
        double[] values = new double[1020];
        int state = random.nextInt(3);
        for (int t = 1; t < values.length; t++) {
            state = random.nextInt(20) > 0 ? state : (state + (random.nextDouble() < forward ? 1 : 2)) % 3;
            values[t] = kept * values[t - 1] + (1 - kept) * (state + 0.2 * random.nextGaussian());
        }
        return Arrays.stream(values).skip(20);
    }

    @Test
    void noRowOffersABoundForADraggedBead() throws IOException {
        double[] jitter = DoubleStream.iterate(0, x -> 0.95 * x + random.nextGaussian())
                .limit(20_000)
                .toArray();
        write("bead.csv", "x", 1, () -> IntStream.range(0, jitter.length).mapToDouble(t -> 0.1 * t + jitter[t]));
        Verdict verdict = verdict("path: bead.csv");
        assertEquals(Verdict.Finding.IRREVERSIBLE, verdict.finding());
        assertEquals(0, verdict.atLeast());
        String rows = Files.readString(folder.resolve("out/results.csv"));
        assertTrue(rows.contains(",unreliable,") && rows.contains("outside clock") && !rows.contains(",ok,"), rows);
    }

    @Test
    void aFiltersArrowGivesNoLimitUnlessTheInstrumentIsDeclaredIdeal() throws IOException {
        write("a.csv", "signal", 40, () -> ring(0.5, 0.5));
        Verdict cautious = verdict("path: a.csv");
        Verdict ideal = verdict("path: a.csv, response: 0");
        assertEquals(Verdict.Finding.INCONCLUSIVE, cautious.finding(), cautious.sentence());
        assertEquals(0, cautious.atLeast());
        assertEquals(Verdict.Finding.IRREVERSIBLE, ideal.finding());
        assertEquals(ideal.atLeast(), cautious.atLeastIdeal());
    }

    @Test
    void aCycleBehindThatFilterIsFoundAndBounded() throws IOException {
        write("a.csv", "signal", 40, () -> ring(0.85, 0.5));
        Verdict verdict = verdict("path: a.csv");
        double truth = 50 * (0.85 - 0.15) * Math.log(0.85 / 0.15);
        assertTrue(verdict.atLeast() > 0 && verdict.atLeast() < truth, verdict.sentence());
    }

    /** Two columns of 20 traces, made from a coordinate that relaxes in 20 frames and from its value a frame earlier. */
    private void writePair(DoubleBinaryOperator first, DoubleBinaryOperator second) throws IOException {
        StringBuilder table = new StringBuilder("trace,a,b\n");
        double now = 0;
        for (int frame = 0; frame < 20_000; frame++) {
            double before = now;
            now = 0.95 * before + 0.3 * random.nextGaussian();
            table.append(frame / 1000 + "," + (float) first.applyAsDouble(now, before) + ","
                    + (float) second.applyAsDouble(now, before) + "\n");
        }
        Files.writeString(folder.resolve("a.csv"), table);
    }

    /** Smoothing takes away the noise that hides this arrow, so it hardly fades. */
    @Test
    void aDelayBetweenNoisyViewsOfOneCoordinateIsTheInstruments() throws IOException {
        writePair(
                (now, before) -> now + 0.7 * random.nextGaussian(),
                (now, before) -> before + 0.7 * random.nextGaussian());
        Verdict verdict = verdict("path: a.csv, kind: vector");
        assertEquals(Verdict.Finding.INCONCLUSIVE, verdict.finding(), verdict.sentence());
    }

    @ParameterizedTest
    @CsvSource({"''", "', response: 0'"})
    void aVelocityFromTwoFramesIsNoDriving(String response) throws IOException {
        writePair((now, before) -> now, (now, before) -> now - before);
        Verdict verdict = verdict("path: a.csv, odd: [b]" + response);
        assertEquals(Verdict.Finding.INCONCLUSIVE, verdict.finding(), verdict.sentence());
    }

    /** The control's cycle stands for an artefact as slow as the molecule, which no scale removes. */
    @ParameterizedTest
    @CsvSource({"0.65, INCONCLUSIVE", "0.9, IRREVERSIBLE"})
    void onlyWhatExceedsTheControlCounts(double forward, Verdict.Finding finding) throws IOException {
        write("a.csv", "signal", 40, () -> ring(forward, 0));
        write("control.csv", "signal", 40, () -> ring(0.65, 0));
        Verdict verdict = verdict("path: a.csv, control: control.csv");
        assertEquals(finding, verdict.finding(), verdict.sentence());
        assertEquals(
                Verdict.Finding.IRREVERSIBLE, verdict.control().orElseThrow().finding());
    }

    @Test
    void theControlIsNeverOverwritten() throws IOException {
        write("a.csv", "signal", 2, () -> ring(0.5, 0));
        write("out/results.csv", "signal", 2, () -> ring(0.5, 0));
        assertThrows(InputException.class, () -> verdict("path: a.csv, control: out/results.csv"));
    }

    @Test
    void freeTracksThatAllStartAtZeroHaveNoArrow() throws IOException {
        write("a.csv", "x", 200, () -> walk(0, 100));
        assertEquals(Verdict.Finding.NOT_DETECTED, verdict("path: a.csv").finding());
    }

    /** Its arrow is far stronger at the finest scales than beyond the time that its flips take, as a filter's would be. */
    @Test
    void aRelaxationOscillatorIsNotTakenForAFilter() throws IOException {
        write("a.csv", "signal", 30, this::hairBundle);
        Verdict verdict = verdict("path: a.csv, exposure: 0", "held-out, hmm-bound, smooth-bound");
        assertEquals(Verdict.Finding.IRREVERSIBLE, verdict.finding(), verdict.sentence());
    }

    /** The model of Nadrowski, Martin and Jülicher in nm, pN and ms, with ten steps a frame. */
    private DoubleStream hairBundle() {
        double[] places = new double[3000];
        double bundle = -30;
        double motors = -130;
        for (int step = 0; step < 10 * places.length; step++) {
            double open = 1 / (1 + Math.exp(16.72 - (bundle - motors) / 4.532));
            double tension = 0.75 * (bundle - motors - 60.9 * open);
            bundle += -(tension + 0.6 * bundle) / 28 + 0.544 * random.nextGaussian();
            motors += (tension - 50.3 + 32.7 * open) / 100 + 0.352 * random.nextGaussian();
            places[step / 10] = bundle;
        }
        return DoubleStream.of(places).skip(1000);
    }

    @Test
    void aCopiedFileCountsOnce() throws IOException {
        Path original = write("twice/a.csv", "signal", 20, () -> ring(0.85, 0));
        Verdict once = verdict("path: twice");
        Files.copy(original, original.resolveSibling("b.csv"));
        Verdict twice = verdict("path: twice");
        assertEquals(Verdict.Finding.IRREVERSIBLE, twice.finding(), twice.sentence());
        assertEquals(once.pValue().orElseThrow(), twice.pValue().orElseThrow(), 1e-4);
    }

    @Test
    void aVelocityCountsInTracksTooShortForAnyCoarserScale() throws IOException {
        write("a.csv", "x", 200, () -> walk(0.5, 8));
        Verdict verdict = verdict("path: a.csv");
        assertEquals(Verdict.Finding.IRREVERSIBLE, verdict.finding(), verdict.sentence());
        assertEquals(0, verdict.atLeast());
    }

    @Test
    void noiseDoesNotHideThatATrackWasSmoothed() throws IOException {
        write("a.csv", "x", 20, () -> {
            double[] x = walk(0.1, 1030).toArray();
            return IntStream.range(0, 1000).mapToDouble(t -> StatUtils.mean(x, t, 30) + 0.3 * random.nextGaussian());
        });
        Verdict verdict = verdict("path: a.csv");
        // v² / D, at 1,000 frames a second
        assertTrue(verdict.atLeast() > 0 && verdict.atLeast() < 20, verdict.sentence());
    }

    @Test
    void spotsThatAreStuckDoNotVetoAMotor() throws IOException {
        write("a.csv", "x", 30, () -> walk(0.3, 200));
        write(
                "control.csv",
                "x",
                30,
                () -> DoubleStream.generate(random::nextGaussian).limit(200));
        assertEquals(
                Verdict.Finding.IRREVERSIBLE,
                verdict("path: a.csv, control: control.csv").finding());
    }

    @Test
    void aControlThatDriftsTheOtherWayExplainsAsMuch() throws IOException {
        write("a.csv", "x", 30, () -> walk(0.1, 300));
        write("control.csv", "x", 30, () -> walk(-0.3, 300));
        assertEquals(
                Verdict.Finding.INCONCLUSIVE,
                verdict("path: a.csv, control: control.csv").finding());
    }
}
