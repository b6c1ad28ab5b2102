package org.example.facade;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.Result;
import org.timearrow.runner.Results;
import org.timearrow.runner.Timearrow;

/** Analyses a folder of traces and prints each estimate and the verdict. */
public final class AnalyzeFolder {
    private AnalyzeFolder() {}

    /** Takes the folder of traces and the output folder. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            System.err.println("usage: AnalyzeFolder TRACES OUT");
            System.exit(2);
        }
        Timearrow timearrow = Timearrow.builder().notices(System.err::println).build();
        try {
            Results results =
                    timearrow.analyze(List.of(Path.of(arguments[0])), ReadOptions.NONE, Path.of(arguments[1]));
            for (Result result : results.results()) {
                System.out.println(result.label() + " (" + result.unit() + "): " + result.estimate());
            }
            results.verdict()
                    .ifPresent(verdict -> System.out.println(verdict.finding().id() + ". " + verdict.sentence()));
        } catch (InputException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }
}
