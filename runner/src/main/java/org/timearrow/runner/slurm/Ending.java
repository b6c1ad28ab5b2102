package org.timearrow.runner.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Why a task left no results. The first that fits counts, since Slurm also calls a task that it stops cancelled. */
enum Ending {
    MEMORY("out of memory; raise --memory", "OUT_OF_MEMORY", "(?i)oom.kill|out of memory|exceeded .*memory limit"),
    TIME("out of time; raise --time, or --tasks for shorter tasks", "TIMEOUT DEADLINE", "DUE TO TIME LIMIT"),
    NODE(
            "its node failed or was taken for another job",
            "NODE_FAIL BOOT_FAIL PREEMPTED",
            "DUE TO (NODE FAILURE|PREEMPTION)"),
    CANCELLED("cancelled", "CANCELLED", "CANCELLED AT"),
    FAILED("failed; see the logs", "FAILED", "(?!)"),
    UNSEEN("completed, but no results showed here; check that the nodes share the output folder", "COMPLETED", "(?!)"),
    UNKNOWN("Slurm no longer says why; see the logs", "", "(?!)");

    private final String words;
    private final String states;
    private final Pattern inLog;

    Ending(String words, String states, String inLog) {
        this.words = words;
        this.states = states;
        this.inLog = Pattern.compile(inLog);
    }

    /** From the states that Slurm reports, and from what it wrote into the task's log, which outlasts them. */
    static Ending of(Set<String> states, Path log) {
        String text = read(log);
        return Stream.of(values())
                .filter(ending ->
                        ending.isAmong(states) || ending.inLog.matcher(text).find())
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** Whether a task in this state will do no more. */
    static boolean isFinal(String state) {
        return Stream.of(values()).anyMatch(ending -> ending.isAmong(Set.of(state)));
    }

    private boolean isAmong(Set<String> reported) {
        return this != UNKNOWN && !Collections.disjoint(Set.of(states.split(" ")), reported);
    }

    private static String read(Path log) {
        try {
            return Files.readString(log, StandardCharsets.ISO_8859_1);
        } catch (IOException neverStarted) {
            return "";
        }
    }

    /** Whether the task may have finished its work after all. */
    boolean mayHaveFinished() {
        return this == UNSEEN || this == UNKNOWN;
    }

    String words() {
        return words;
    }
}
