package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.timearrow.api.Value;
import org.timearrow.fixtures.Prerequisites;
import org.timearrow.runner.text.Json;

/** A headless Chromium of its own with one tab, driven through the DevTools protocol. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final Pattern ADDRESS = Pattern.compile("DevTools listening on (ws:\\S+)\\s");

    private final Process process;
    private final BlockingQueue<Value> inbox = new LinkedBlockingQueue<>();
    private final List<Value> events = new ArrayList<>();
    private final WebSocket socket;
    private Value.Mapping session = Value.Mapping.EMPTY;
    private int calls;

    /** Keeps its profile and its downloads in the folder. */
    Browser(Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Prerequisites.program("chromium").toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Path log = folder.resolve("chromium.log");
        ProcessBuilder launch =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        launch.environment().put("TMPDIR", folder.toString());
        process = launch.start();
        boolean ready = false;
        try {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(address(log), new Listener())
                    .join();
            call(
                    "Browser.setDownloadBehavior",
                    Value.Mapping.EMPTY
                            .with("behavior", "allow")
                            .with("downloadPath", folder.toString())
                            .with("eventsEnabled", Value.of(true)));
            Value target = at(call("Target.createTarget", Value.Mapping.EMPTY.with("url", "about:blank")), "targetId");
            Value attached = call(
                    "Target.attachToTarget",
                    Value.Mapping.EMPTY.with("targetId", target).with("flatten", Value.of(true)));
            session = Value.Mapping.EMPTY.with("sessionId", at(attached, "sessionId"));
            for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
                call(domain + ".enable", Value.Mapping.EMPTY);
            }
            ready = true;
        } finally {
            if (!ready) {
                close();
            }
        }
    }

    private URI address(Path log) throws IOException, InterruptedException {
        for (int attempt = 0;
                attempt < 10 * PATIENCE_SECONDS && !process.waitFor(100, TimeUnit.MILLISECONDS);
                attempt++) {
            Matcher address = ADDRESS.matcher(Files.readString(log));
            if (address.find()) {
                return URI.create(address.group(1));
            }
        }
        throw new IOException("Chromium did not start: " + Files.readString(log));
    }

    /** Loads a file in a window of this width, and forgets the events so far. */
    void open(Path file, int width) throws InterruptedException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Value.Mapping.EMPTY
                        .with("width", width)
                        .with("height", 800)
                        .with("deviceScaleFactor", 1)
                        .with("mobile", Value.of(false)));
        events.clear();
        call("Page.navigate", Value.Mapping.EMPTY.with("url", file.toUri().toString()));
        await(event -> is(event, "Page.loadEventFired"));
    }

    /** The value of a JavaScript expression in the page, as text. */
    String evaluate(String expression) throws InterruptedException {
        Value answer = call(
                "Runtime.evaluate",
                Value.Mapping.EMPTY
                        .with("expression", expression)
                        .with("returnByValue", Value.of(true))
                        .with("userGesture", Value.of(true)));
        assertEquals(Json.NULL, at(answer, "exceptionDetails"), expression);
        return at(answer, "result", "value").toString();
    }

    /** Clicks a link and returns the name of the file that it saved. */
    String download(String selector) throws InterruptedException {
        evaluate("document.querySelector('" + selector + "').click()");
        await(event -> at(event, "params", "state").toString().equals("completed"));
        return seen("Browser.downloadWillBegin", "suggestedFilename").get(0);
    }

    /** A parameter of each event of one kind since the page was opened. */
    List<String> seen(String method, String... parameter) {
        return events.stream()
                .filter(event -> is(event, method))
                .map(event -> at(at(event, "params"), parameter).toString())
                .toList();
    }

    private Value call(String method, Value.Mapping parameters) throws InterruptedException {
        Value id = Value.of(++calls);
        socket.sendText(
                        Json.compact(
                                session.with("id", id).with("method", method).with("params", parameters)),
                        true)
                .join();
        Value answer = await(message -> at(message, "id").equals(id));
        assertEquals(Json.NULL, at(answer, "error"), method);
        return at(answer, "result");
    }

    private Value await(Predicate<Value> wanted) throws InterruptedException {
        while (events.stream().noneMatch(wanted)) {
            events.add(
                    Objects.requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium does not answer"));
        }
        return events.stream().filter(wanted).findFirst().orElseThrow();
    }

    private static boolean is(Value event, String method) {
        return at(event, "method").toString().equals(method);
    }

    private static Value at(Value tree, String... path) {
        Value value = tree;
        for (String name : path) {
            value = value instanceof Value.Mapping mapping
                    ? mapping.entries().getOrDefault(name, Json.NULL)
                    : Json.NULL;
        }
        return value;
    }

    /** Waits for its helpers too, which would otherwise write to a folder that is being deleted. */
    @Override
    public void close() {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        helpers.forEach(ProcessHandle::destroyForcibly);
        helpers.forEach(helper ->
                helper.onExit().completeOnTimeout(helper, 1, TimeUnit.SECONDS).join());
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                inbox.add(Json.parse(message.toString()).orElseThrow());
                message.setLength(0);
            }
            return WebSocket.Listener.super.onText(source, part, last);
        }
    }
}
