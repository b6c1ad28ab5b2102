package org.timearrow.runner.folder;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.InputException;

class OwnFilesTest {
    private static final String TRACE = "state\n0\n1\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"results.csv", "cells/a.csv", "earlier/day 1/a.csv", "slurm/a.csv"})
    void inputUnderAnOutputsNameIsSeenAndNeverWrittenOver(String name) throws IOException {
        List<Path> inputs = List.of(write(name, TRACE));
        assertThrows(InputException.class, () -> OwnFiles.requireApart(folder, inputs, false));
        write(OutputFolder.LOCK, "");
        assertFalse(OwnFiles.isOutput(folder.resolve(Path.of(name).getName(0))));
        assertThrows(InputException.class, () -> OwnFiles.requireApart(folder.resolve("."), inputs, false));
    }

    @Test
    void aFolderOfTheUsersIsNotTakenOverEvenIfItIsNotRead() throws IOException {
        write("cells/a.csv", TRACE);
        assertThrows(InputException.class, () -> OwnFiles.requireApart(folder, List.of(), false));
    }

    @Test
    void aRunAmongTheDataIsPassedOverAndCanBeResumed() throws IOException {
        Path trace = write("a.csv", TRACE);
        write("results/run/cells/" + "0f".repeat(32) + ".json", "{}");
        write("results/run/results.csv", "replicate,estimator,guarantee\n");
        // A copy may have lost the hidden lock.
        OwnFiles.requireApart(folder.resolve("results/run"), List.of(trace), false);
        write("results/run/" + OutputFolder.LOCK, "");
        assertTrue(OwnFiles.isOutput(folder.resolve("results")));
        write("results/run/b.csv", TRACE);
        assertFalse(OwnFiles.isOutput(folder.resolve("results")));
    }
}
