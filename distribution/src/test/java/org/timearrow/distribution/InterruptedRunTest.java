package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.fixtures.Prerequisites;

/** A sweep gives the same file however its work is divided, interrupted or lost. */
class InterruptedRunTest {
    private static final String SWEEP = """
            model: {type: ring, states: 4, forward: 2, backward: 1}
            sampler: {type: strobe, interval: 0.1}
            noise: {type: ring, epsilon: 0}
            length: {samples: 1e6}
            estimators: [{type: markov, order: 1}, {type: markov, order: 3}]
            sweep: {noise.epsilon: [0, 0.05, 0.1]}
            replicates: 16
            """;

    /** Raise it with -Dtimearrow.kills=20. */
    private static final int KILLS = Integer.getInteger("timearrow.kills", 3);

    @TempDir
    static Path root;

    private static Path folder;
    private static String expected;

    @BeforeAll
    static void runOnOneThread() throws Exception {
        folder = Files.createDirectory(root.resolve("it's a $HOME; folder"));
        Files.writeString(folder.resolve("sweep.yaml"), SWEEP);
        assertEquals(0, Cli.run(command("one", "--threads", "1")).code());
        expected = results("one");
    }

    private static ProcessBuilder command(String out, String... options) {
        return Cli.command(
                folder,
                Stream.concat(Stream.of("run", "sweep.yaml", "--out", out), Stream.of(options))
                        .toArray());
    }

    private static Process start(ProcessBuilder command) throws IOException {
        return command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static String results(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("results.json"));
    }

    private static int stored(String out) {
        String[] cells = folder.resolve(out).resolve("cells").toFile().list((parent, name) -> name.endsWith(".json"));
        return cells == null ? 0 : cells.length;
    }

    @Test
    void afterKillsTheSameCommandFinishesTheRest() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int kill = 0; kill < KILLS; kill++) {
            int target = stored("killed") + random.nextInt(1, 4);
            Process run = start(command("killed", "--threads", "2"));
            while (run.isAlive() && stored("killed") < target) {
                Thread.sleep(1);
            }
            Thread.sleep(random.nextInt(10));
            run.destroyForcibly().waitFor();
        }
        Cli.Exit last = Cli.run(command("killed", "--threads", "2"));
        assertEquals(0, last.code(), last.err());
        assertTrue(last.err().contains("Reusing"), last.err());
        assertEquals(expected, results("killed"));
    }

    @Test
    void twoRunsShareAFolderUnharmed() throws Exception {
        Process first = start(command("shared", "--threads", "2"));
        Process second = start(command("shared"));
        assertEquals(List.of(0, 0), List.of(first.waitFor(), second.waitFor()));
        assertEquals(expected, results("shared"));
    }

    /** A limit on file size lets the cells through and stops the results, as a disk that fills up would. */
    @Test
    void aFailureToWriteLosesNothing() throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("full")).resolve("results.json"), "earlier");
        ProcessBuilder limited = command("full");
        limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 64 && exec \"$@\"", "sh"));
        Cli.Exit failed = Cli.run(limited);
        assertEquals(1, failed.code(), failed.err());
        assertTrue(failed.err().contains("cannot write") && !failed.err().contains("\tat "), failed.err());
        assertEquals("earlier", results("full"));
        assertTrue(Cli.run(command("full")).err().contains("Reusing 96 of 96"));
        assertEquals(expected, results("full"));
    }

    @Test
    void aCancelledSlurmTaskIsReportedAndRedone() throws Exception {
        Path scancel = Prerequisites.program("scancel");
        String configuration = System.getenv("SLURM_CONF");
        Prerequisites.require(
                configuration != null
                        && Files.readString(Path.of(configuration)).contains("ClusterName=timearrow-test"),
                "the test Slurm of .ci/slurm is not running");
        ProcessBuilder onSlurm =
                command("slurm", "--on", "slurm", "--partition", "test", "--time", "10", "--memory", "1G");
        Process run = onSlurm.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        StringBuilder notices = new StringBuilder();
        try (var lines = run.errorReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                notices.append(line).append('\n');
                Matcher submitted = Pattern.compile("Submitted Slurm job (\\d+) with 4 tasks")
                        .matcher(line);
                if (submitted.find()) {
                    // The node runs two tasks at a time, so the last is still waiting.
                    assertEquals(
                            0,
                            Cli.run(new ProcessBuilder(scancel.toString(), submitted.group(1) + "_3"))
                                    .code());
                }
            }
        }
        assertEquals(1, run.waitFor(), notices.toString());
        assertTrue(notices.toString().contains("Lost 1 Slurm task"), notices.toString());
        assertTrue(results("slurm").contains("\"status\": \"failed\""));
        Cli.Exit again = Cli.run(onSlurm);
        assertEquals(0, again.code(), again.err());
        assertTrue(again.err().contains("Reusing 72 of 96"), again.err());
        assertEquals(expected, results("slurm"));
    }
}
