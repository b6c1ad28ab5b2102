package org.timearrow.runner.cli;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.InputException;
import org.timearrow.runner.plugin.Origin;
import org.timearrow.runner.text.Wording;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
        name = "timearrow",
        description = "Is this process out of equilibrium, and how much entropy does it produce at least?",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            AnalyzeCommand.class,
            CompareCommand.class,
            PlanCommand.class,
            InspectCommand.class,
            RunCommand.class,
            CheckCommand.class,
            SimulateCommand.class,
            PluginsCommand.class,
            SchemaCommand.class,
            CompletionCommand.class,
            WorkCommand.class,
            ServeCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        // Under the POSIX locale Java 17 would print every other character as "?". Windows consoles have their own set.
        Charset charset = console()
                .filter(unused -> File.separatorChar == '\\')
                .map(Console::charset)
                .orElse(StandardCharsets.UTF_8);
        System.exit(execute(
                new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), arguments));
    }

    /** The terminal, unless input or output is redirected. Java 22 to 24 report one regardless, which only adds redraws. */
    static Optional<Console> console() {
        return Optional.ofNullable(System.console());
    }

    /** Runs one command and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return commandsFor(arguments)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(Main::badUsage)
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                    .execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("timearrow: Java ran out of memory; give it more, as in JAVA_OPTS=-Xmx8g");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading the options of every command takes a tenth of a second, so one that needs no other comes alone. */
    private static CommandLine commandsFor(String[] arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && Subcommand.class.isAssignableFrom(type)
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static int badUsage(CommandLine.ParameterException failure, String[] arguments) {
        CommandLine command = failure.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
            return BAD_INPUT;
        }
        command.getErr().println(Wording.printable("timearrow: " + failure.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println(Wording.printable("timearrow: " + failure.getMessage()));
            return BAD_INPUT;
        }
        if ((failure instanceof UncheckedIOException ? failure.getCause() : failure) instanceof IOException io) {
            String file = io instanceof FileSystemException system ? system.getFile() + ": " : "";
            err.println(Wording.printable("timearrow: " + file + Wording.cause(io)
                    + ". Finished work and earlier results are kept; mend the cause and run the same command again."));
            return FAILED;
        }
        err.println("timearrow: internal error; please report it with what follows.");
        failure.printStackTrace(err);
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"timearrow " + Origin.versionOf(Main.class)};
        }
    }
}
