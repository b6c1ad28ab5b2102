package org.timearrow.runner.cli;

import com.google.inject.Module;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.timearrow.runner.estimation.Progress;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.plugin.Catalog;
import org.timearrow.runner.result.Completed;
import org.timearrow.runner.run.Run;
import org.timearrow.runner.run.Wiring;
import org.timearrow.runner.scenario.Scenario;
import org.timearrow.runner.serve.MessageWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share: the two output streams and the plug-in folders. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class Subcommand implements Callable<Integer> {
    /** The launchers set this to the installation, whose plugins folder is always loaded. */
    private static final String HOME = "timearrow.home";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Also load the plug-in jars in this folder. They are trusted code.")
    private List<Path> plugins = new ArrayList<>();

    final List<Path> pluginFolders() {
        Stream<Path> installed = Stream.ofNullable(System.getProperty(HOME))
                .map(home -> Path.of(home, "plugins"))
                .filter(Files::isDirectory);
        return Stream.concat(installed, plugins.stream()).toList();
    }

    final Catalog catalog() {
        return Catalog.load(pluginFolders(), this::notice);
    }

    final void print(String text) {
        spec.commandLine().getOut().print(text);
        spec.commandLine().getOut().flush();
    }

    final void notice(String text) {
        progress().notice(text);
    }

    final Progress progress() {
        PrintWriter err = spec.commandLine().getErr();
        return Progress.on(err, err instanceof MessageWriter || Main.console().isPresent());
    }

    /** A stage that writes nothing, such as the planner. */
    final <T> T stage(Class<T> type) {
        return Wiring.forPlanning(catalog()).getInstance(type);
    }

    final Run wire(Module execution, Path out) {
        return Wiring.forRun(catalog(), execution, out, progress()).getInstance(Run.class);
    }

    /** Runs, prints the summary and returns the exit code. */
    final int finish(Scenario scenario, Module execution, Path out) throws IOException {
        Completed run = wire(execution, out).run(scenario);
        print("\n" + run.summary());
        notice("\nResults and " + OutputFolder.REPORT + " are in " + out);
        return run.hasFailures() ? Main.FAILED : Main.DONE;
    }
}
