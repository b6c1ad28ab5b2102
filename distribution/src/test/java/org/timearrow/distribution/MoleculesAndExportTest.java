package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.runner.text.Json;

/** The tables of measured data, from a run to their being read again. */
class MoleculesAndExportTest {
    private static final int MOLECULES = 48;
    private static final int IDLE = 16;
    private static final int FRAMES = 700;
    private static final int BLEACHED = 600;
    private static final int[][] TRUTH = new int[MOLECULES][FRAMES];

    @TempDir
    static Path folder;

    private static Cli.Exit analysed;

    /** Three FRET states, driven sixfold except in the first molecules. Every fourth donor bleaches. */
    @BeforeAll
    static void analyseFret() throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder("molecule,time (s),donor,acceptor\n");
        for (int molecule = 0; molecule < MOLECULES; molecule++) {
            int state = random.nextInt(3);
            for (int frame = 0; frame < FRAMES; frame++) {
                double efficiency = 0;
                for (int fifth = 0; fifth < 5; fifth++) {
                    state = (state
                                    + (random.nextDouble() > 0.016
                                            ? 0
                                            : random.nextInt(molecule < IDLE ? 2 : 7) == 0 ? 2 : 1))
                            % 3;
                    efficiency += (0.35 + 0.25 * state) / 5;
                    TRUTH[molecule][frame] = fifth == 2 ? state : TRUTH[molecule][frame];
                }
                double light = molecule % 4 == 3 && frame >= BLEACHED ? 0 : 300;
                table.append(String.format(
                        Locale.ROOT,
                        "%d,%.1f,%.1f,%.1f\n",
                        molecule,
                        0.1 * frame,
                        light * (1 - efficiency) + 18 * random.nextGaussian(),
                        light * efficiency + 18 * random.nextGaussian()));
            }
        }
        Files.writeString(folder.resolve("=fret.csv"), table);
        analysed = analyse(
                "=fret.csv", "fret", "--estimator=hmm:states=3", "--response=0", "--export", "--temperature=300");
        assertEquals(0, analysed.code(), analysed.err());
    }

    private static Cli.Exit analyse(String data, String out, Object... more) {
        return Cli.here(Stream.concat(
                        Stream.of(
                                "analyze", folder.resolve(data), "--estimator=held-out", "--out", folder.resolve(out)),
                        Stream.of(more))
                .toArray());
    }

    private static List<Map<String, String>> table(String file) throws IOException {
        List<String[]> lines = Files.readAllLines(folder.resolve(file)).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(line -> IntStream.range(0, line.length)
                        .boxed()
                        .collect(Collectors.toMap(at -> lines.get(0)[at], at -> line[at])))
                .toList();
    }

    private static double number(Map<String, String> line, String column) {
        return Double.parseDouble(line.get(column));
    }

    private static ResultsFile inspected(String file) {
        Cli.Exit exit = Cli.here("inspect", folder.resolve(file), "--json");
        assertEquals(0, exit.code(), exit.err());
        return new ResultsFile(Json.parse(exit.out()).orElseThrow());
    }

    @Test
    void activeMoleculesRankAboveIdleOnesAndTheDifferenceIsRemarked() throws IOException {
        List<Map<String, String>> molecules = table("fret/molecules.csv");
        assertEquals("'=fret.csv trace 3", molecules.get(3).get("trace"));
        assertEquals(FRAMES, number(molecules.get(3), "samples"));
        assertEquals(BLEACHED, number(molecules.get(3), "kept"), 3);
        double[] arrows =
                molecules.stream().mapToDouble(line -> number(line, "arrow")).toArray();
        long ordered = IntStream.range(0, IDLE)
                .mapToLong(idle -> Arrays.stream(arrows, IDLE, MOLECULES)
                        .filter(active -> active > arrows[idle])
                        .count())
                .sum();
        assertTrue(ordered >= 0.9 * IDLE * (MOLECULES - IDLE), ordered + " pairs");
        molecules
                .subList(0, IDLE)
                .forEach(line -> assertEquals(0, number(line, "arrow"), 4 * number(line, "arrow_stderr")));
        assertTrue(analysed.out().contains("The molecules differ"), analysed.out());
        assertFalse(Files.readString(folder.resolve("fret/results.json")).contains("p_alike"));
    }

    @Test
    void theExportHoldsEverySampleWithItsTrueStateAndTheSameDwells() throws IOException {
        List<Map<String, String>> samples = table("fret/traces.csv");
        assertEquals(MOLECULES * FRAMES, samples.size());
        int[] kept = IntStream.range(0, samples.size())
                .filter(line -> samples.get(line).get("kept").equals("1"))
                .toArray();
        assertEquals(
                ResultsFile.read(folder.resolve("fret/results.json"))
                        .get("data")
                        .number("samples_used"),
                kept.length);
        long right = Arrays.stream(kept)
                .filter(line -> number(samples.get(line), "state") == TRUTH[line / FRAMES][line % FRAMES])
                .count();
        assertTrue(right >= 0.95 * kept.length, right + " of " + kept.length);

        List<String> fromDwells = table("fret/dwells.csv").stream()
                .flatMap(dwell -> LongStream.range(0, Math.round(10 * number(dwell, "duration")))
                        .mapToObj(
                                frame -> (Math.round(10 * number(dwell, "start")) + frame) + " " + dwell.get("state")))
                .toList();
        assertEquals(
                Arrays.stream(kept)
                        .mapToObj(
                                line -> line % FRAMES + " " + samples.get(line).get("state"))
                        .toList(),
                fromDwells);
    }

    @Test
    void theExportIsAnalysedAgain() throws IOException {
        assertEquals(0, analyse("fret/traces.csv", "again", "--response=0").code());
        assertEquals(
                ResultsFile.read(folder.resolve("fret/results.json"))
                        .list("results")
                        .get(0)
                        .number("value"),
                ResultsFile.read(folder.resolve("again/results.json"))
                        .list("results")
                        .get(0)
                        .number("value"),
                1e-9);
        assertEquals(0, analyse("fret/dwells.csv", "idealised", "--response=0").code());
        ResultsFile idealised = ResultsFile.read(folder.resolve("idealised/results.json"));
        assertEquals(
                "dwells irreversible",
                idealised.get("data").text("kind") + " "
                        + idealised.get("verdict").text("finding"));
        assertEquals(2, analyse("fret/traces.csv", "fret").code());
    }

    @Test
    void theLimitIsGivenInWatts() throws IOException {
        ResultsFile verdict =
                ResultsFile.read(folder.resolve("fret/results.json")).get("verdict");
        assertEquals(4.141947e-21, verdict.number("at_least_watts") / verdict.number("at_least"), 1e-27);
        assertTrue(analysed.out().contains("At 300 K"), analysed.out());
        assertEquals(2, analyse("=fret.csv", "frozen", "--temperature=0").code());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "photons; time (s),detector",
                "states; time (s),state",
                "dwells; duration (ms),state",
                "position; time (s),x (nm)",
                "angle; time (s),angle (deg)"
            })
    void everyKindIsReadBackAsItWas(String kind, String header) throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        StringBuilder table = new StringBuilder(header + "\n");
        double time = 0;
        for (int row = 0, state = 0; row < 3000; row++) {
            time += kind.equals("photons") ? 1e-4 * random.nextExponential() : row == 1000 ? 0.5 : 0.01;
            state = kind.equals("dwells") || random.nextInt(40) == 0 ? 1 - state : state;
            table.append(kind.equals("dwells") ? random.nextExponential() : time)
                    .append(',')
                    .append(
                            header.endsWith(")")
                                    ? Double.toString(20 * random.nextGaussian())
                                    : Integer.toString(state))
                    .append('\n');
        }
        Files.writeString(folder.resolve(kind + ".csv"), table);
        Cli.Exit exit = analyse(kind + ".csv", kind, "--export", "--estimator=hmm:states=2");
        assertEquals(0, exit.code(), exit.err());
        ResultsFile original = inspected(kind + ".csv");
        ResultsFile exported = inspected(kind + "/traces.csv");
        assertEquals(kind, exported.text("kind"));
        for (String fact : List.of("traces", "samples", "dt")) {
            assertEquals(original.text(fact), exported.text(fact), fact);
        }
        assertEquals(original.fields().get("gaps"), exported.fields().get("gaps"));
        boolean hasStates = !header.endsWith(")");
        assertEquals(hasStates, Files.exists(folder.resolve(kind).resolve("dwells.csv")));
        assertEquals(!hasStates, exit.err().contains("No states are exported"));
        assertTrue(!hasStates || inspected(kind + "/dwells.csv").text("kind").equals("dwells"));
    }

    @Test
    void tracksThatAreSlicedInTimeCountEachSampleOnceAndHaveHonestErrors() throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        double[] stage = random.doubles(100, -2, 2).toArray();
        StringBuilder table = new StringBuilder("track,time (s),x,y\n");
        for (int track = 0; track < 100; track++) {
            double x = 0;
            double y = 50 * track;
            for (int frame = 0; frame < stage.length; frame++) {
                x += 0.3 + random.nextGaussian();
                y += stage[frame] + random.nextGaussian();
                table.append(track + "," + 0.5 * frame + "," + (x + 30 * track) + "," + y + "\n");
            }
        }
        Files.writeString(folder.resolve("movie.csv"), table);
        assertTrue(analyse("movie.csv", "movie", "--response=0").err().contains("regrouped"));
        List<Map<String, String>> tracks = table("movie/molecules.csv");
        assertEquals(
                List.of("100 100"),
                tracks.stream()
                        .map(line -> line.get("samples") + " " + line.get("kept"))
                        .distinct()
                        .toList());
        double mean = tracks.stream()
                .mapToDouble(line -> number(line, "arrow"))
                .average()
                .orElseThrow();
        double squares = tracks.stream()
                .mapToDouble(line -> Math.pow((number(line, "arrow") - mean) / number(line, "arrow_stderr"), 2))
                .average()
                .orElseThrow();
        assertTrue(squares > 0.3 && squares < 1.5, "mean square: " + squares);
    }

    @Test
    void aUsersFilesOfTheseNamesStayTheirsAndAStaleExportIsPutAway() throws IOException {
        RingTraces.write(folder.resolve("own/molecules.csv"), 1, 2, 100, 0.1, 1);
        RingTraces.write(folder.resolve("own/traces.csv"), 1, 2, 100, 0.1, 2);
        String before = Files.readString(folder.resolve("own/molecules.csv"));
        for (int run = 0; run < 2; run++) {
            Cli.Exit inPlace = analyse("own", "own");
            assertTrue(
                    inPlace.code() == 0
                            && inPlace.err().contains("Read 2 files")
                            && inPlace.err().contains("No molecules.csv"),
                    inPlace.err());
        }
        assertEquals(2, analyse("own", "own", "--export").code());
        assertEquals(before, Files.readString(folder.resolve("own/molecules.csv")));

        RingTraces.write(folder.resolve("lab/a.csv"), 1, 2, 100, 0.1, 1);
        assertEquals(0, analyse("lab", "lab", "--export").code());
        assertTrue(analyse("lab", "lab").err().contains("Read 1 file"));
        assertTrue(Files.exists(folder.resolve("lab/earlier/1/traces.csv"))
                && !Files.exists(folder.resolve("lab/traces.csv")));
    }

    @Test
    void aComparisonNamesTheConditionOfEachLine() throws IOException {
        RingTraces.write(folder.resolve("series/off/a.csv"), 1, 2, 100, 0.1, 1);
        RingTraces.write(folder.resolve("series/on/a.csv"), 3, 3, 100, 0.1, 2);
        assertEquals(
                0,
                Cli.here(
                                "compare",
                                folder.resolve("series"),
                                "--estimator=held-out",
                                "--export",
                                "--out",
                                folder.resolve("compared"))
                        .code());
        assertEquals(
                List.of("off", "off", "on", "on", "on"),
                table("compared/molecules.csv").stream()
                        .map(line -> line.get("condition"))
                        .toList());
        assertEquals(
                5,
                table("compared/traces.csv").stream()
                        .map(line -> line.get("trace"))
                        .distinct()
                        .count());
    }
}
