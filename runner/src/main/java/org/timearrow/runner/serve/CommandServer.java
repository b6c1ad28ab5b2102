package org.timearrow.runner.serve;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.Value;
import org.timearrow.runner.text.Json;

/**
 * Runs one command line after another in the same Java. Each request is a line with a JSON list of arguments. Each reply is
 * a line with a JSON object of one field: {@code started}, any number of {@code out} and {@code err}, then {@code exit}.
 */
public final class CommandServer {
    /** Runs a command and returns its exit code. */
    public interface Commands {
        int execute(PrintWriter out, PrintWriter err, String... arguments);
    }

    /** A notebook may stay open for days, so after this pause the last command's memory goes back to the system. */
    private static final long IDLE_SECONDS = 10;

    private final Commands commands;
    private final PrintWriter replies;
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private @Nullable Future<?> tidying;

    public CommandServer(Commands commands, PrintWriter replies) {
        this.commands = commands;
        this.replies = replies;
    }

    /** Sends the greeting as {@code ready}. Returns when the requests end, even during a command: the client has gone. */
    public void serve(Value greeting, BufferedReader requests) throws IOException {
        reply("ready", greeting);
        try {
            for (String line = requests.readLine(); line != null; line = requests.readLine()) {
                String request = line;
                worker.execute(() -> answer(request));
            }
        } finally {
            worker.shutdownNow();
        }
    }

    private void answer(String request) {
        if (tidying != null) {
            tidying.cancel(false);
        }
        reply("started", Value.of(true));
        PrintWriter err = new MessageWriter(text -> reply("err", Value.of(text)));
        int code = 1;
        try {
            if (Json.parse(request).orElse(Json.NULL) instanceof Value.Sequence arguments) {
                code = commands.execute(
                        new MessageWriter(text -> reply("out", Value.of(text))),
                        err,
                        arguments.items().stream().map(Value::toString).toArray(String[]::new));
            } else {
                err.println("timearrow: a request must be a JSON list of arguments");
                code = 2;
            }
        } catch (Throwable e) {
            err.println("timearrow: internal error; please report it with what follows.");
            e.printStackTrace(err);
        } finally {
            err.flush();
            reply("exit", Value.of(code));
        }
        if (!worker.isShutdown()) {
            tidying = worker.schedule(System::gc, IDLE_SECONDS, TimeUnit.SECONDS);
        }
    }

    private synchronized void reply(String field, Value value) {
        replies.print(Json.compact(Value.Mapping.EMPTY.with(field, value)) + "\n");
        replies.flush();
    }
}
