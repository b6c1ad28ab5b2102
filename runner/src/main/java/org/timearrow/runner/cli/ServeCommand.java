package org.timearrow.runner.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import org.timearrow.api.Value;
import org.timearrow.runner.serve.CommandServer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "serve",
        hidden = true,
        description = "Run commands from standard input until it ends. For the Python package.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter replies = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        // A plug-in that prints or reads must not get between the two sides.
        System.setOut(System.err);
        System.setIn(InputStream.nullInputStream());
        new CommandServer(Main::execute, replies).serve(options(), requests);
        return Main.DONE;
    }

    /** For each command its options, as flag, one or many, so that the client needs no list of its own. */
    private Value options() {
        Value.Mapping commands = Value.Mapping.EMPTY;
        for (Map.Entry<String, CommandLine> command : spec.root().subcommands().entrySet()) {
            Value.Mapping options = Value.Mapping.EMPTY;
            for (OptionSpec option : command.getValue().getCommandSpec().options()) {
                if (!option.usageHelp() && !option.versionHelp()) {
                    options = options.with(
                            option.longestName(),
                            option.arity().max() == 0 ? "flag" : option.isMultiValue() ? "many" : "one");
                }
            }
            commands = commands.with(command.getKey(), options);
        }
        return commands;
    }
}
