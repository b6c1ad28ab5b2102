package org.timearrow.runner.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Against scripts that stand in for Slurm's commands, on a clock that only counts. */
@DisabledOnOs(OS.WINDOWS)
class ArrayWatchTest {
    private static final ArrayJob JOB = new ArrayJob("12", Optional.of("far"));
    private static final String DOWN = "echo 'Unable to contact slurm controller' >&2; exit 1";

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();
    private long millis;

    private void command(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private List<String> calls(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name + ".calls"));
    }

    private void follow(Supplier<List<Integer>> unfinished) throws IOException {
        new ArrayWatch(new SlurmClient(folder), JOB, notices::add, pause -> millis += pause).follow(unfinished, folder);
    }

    private void assertTold(String words) {
        assertEquals(
                1, notices.stream().filter(notice -> notice.contains(words)).count(), notices.toString());
    }

    @Test
    void theClusterIsKeptAndPassedOn() throws IOException {
        command("sbatch", "echo 'sbatch: warning: 2 cores'; echo '12;far'");
        command("squeue", "echo 'CLUSTER: far'");
        command("scancel", "");
        SlurmClient client = new SlurmClient(folder);
        ArrayJob job = client.submit(List.of(), folder.resolve("task.sh"));
        assertEquals(JOB, job);
        assertEquals(List.of(), client.queue(job));
        assertTrue(client.cancel(job));
        assertTrue(calls("squeue").get(0).endsWith("--clusters=far --jobs=12"));
        assertEquals(List.of("--clusters=far 12"), calls("scancel"));
        command("sbatch", "echo 13");
        assertEquals(
                List.of("scancel", "13"),
                client.submit(List.of(), folder.resolve("task.sh")).cancellation());
    }

    @Test
    void eachReasonToWaitIsToldOnce() throws IOException {
        command("squeue", """
                case $(($(wc -l <"$0.calls"))) in
                    1) echo '12|PENDING|None' ;;
                    2|3) echo '12|PENDING|Priority' ;;
                    4) echo '12|RUNNING|None'; echo '12|PENDING|QOSMaxJobsPerUserLimit' ;;
                    *) echo 'slurm_load_jobs error: Invalid job id specified' >&2; exit 1 ;;
                esac""");
        follow(List::of);
        assertTold("Priority (other jobs come first)");
        assertTold("QOSMaxJobsPerUserLimit");
        assertEquals(2, notices.size());
    }

    @Test
    void resultsMayShowAMinuteLate() throws IOException {
        command("squeue", "");
        command("sacct", "echo '12_0|COMPLETED'");
        follow(() -> millis < 60_000 ? List.of(0) : List.of());
        assertTrue(notices.stream().noneMatch(notice -> notice.contains("Lost")), notices.toString());
        follow(() -> List.of(0));
        assertTold("(12_0): completed, but no results");
    }

    @Test
    void theAccountingSaysWhatEndedEachTask() throws IOException {
        command("squeue", "");
        command("sacct", """
                printf '%s\\n' '12_0|TIMEOUT' '12_0.batch|CANCELLED' '12_1|FAILED' '12_1.batch|OUT_OF_MEMORY'
                printf '%s\\n' '12_[2-3,5%4]|CANCELLED by 1000' '12_4|COMPLETED'""");
        follow(() -> List.of(0, 1, 2, 3, 5));
        assertTold("(12_0): out of time; raise --time");
        assertTold("(12_1): out of memory; raise --memory");
        assertTold("(12_2, 12_3, 12_5): cancelled");
        assertEquals(3, notices.size());
    }

    @Test
    void withoutAccountingTheQueueAndTheLogsDo() throws IOException {
        command("squeue", "case $* in *--states=all*) echo '12_0|OUT_OF_MEMORY' ;; esac");
        Files.writeString(
                folder.resolve("task-1.log"), "error: *** JOB 14 ON n1 CANCELLED AT noon DUE TO TIME LIMIT ***");
        follow(() -> List.of(0, 1));
        assertTold("(12_0): out of memory");
        assertTold("(12_1): out of time");
    }

    @Test
    void whenPollingFailsItSaysWhetherTheJobRuns() throws IOException {
        command("squeue", DOWN);
        String unknown =
                assertThrows(IOException.class, () -> follow(() -> List.of(0))).toString();
        assertTrue(
                unknown.contains("may still be running") && unknown.contains("'scancel --clusters=far 12'"), unknown);
        command("sacct", "echo '12_0|RUNNING'; echo '12_1|COMPLETED'");
        String running =
                assertThrows(IOException.class, () -> follow(() -> List.of(0))).toString();
        assertTrue(running.contains("is still running: sacct shows 1 unfinished task"), running);
        command("sacct", "echo '12_0|TIMEOUT'");
        follow(() -> List.of(0));
        assertTold("out of time");
    }

    @Test
    void storedResultsNeedNoAnswer() throws IOException {
        command("squeue", DOWN);
        follow(List::of);
        assertEquals(1, calls("squeue").size());
    }
}
