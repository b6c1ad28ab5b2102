package org.timearrow.formats;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.file.ColumnRole;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;

/** Reads files as the runner does, with the surest format and options written as on the command line. */
public final class Lab {
    private static final List<TraceFormat> FORMATS = ServiceLoader.load(TraceFormat.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private static final Pattern OPTION =
            Pattern.compile("--(set|columns|kind|dt|exposure|time-unit) ('[^']*'|\\S*[^\\s.,;])");

    private Lab() {}

    public static TraceFormat formatOf(Path file) throws IOException {
        TraceFormat best = null;
        Match surest = Match.NO;
        for (TraceFormat format : FORMATS) {
            Match match = format.match(file);
            if (match.compareTo(surest) > 0) {
                best = format;
                surest = match;
            }
        }
        return best;
    }

    /** Options are "kind=fret", "dt=0.1", "exposure=0", "time-unit=0.001", "role:column" or a parameter's "key=value". */
    public static Reading read(Path path, String... options) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(path)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                if (file.equals(path) || formatOf(file) != null) {
                    files.add(file);
                }
            }
        }
        return read(Objects.requireNonNull(formatOf(files.get(0)), "no format claims " + path), files, options);
    }

    public static Reading read(TraceFormat format, List<Path> files, String... options) throws IOException {
        ReadOptions.Builder given = ReadOptions.builder();
        Settings settings = Settings.of(format);
        for (String option : options) {
            String[] parts = option.split("[=:]", 2);
            String value = parts[1];
            switch (option.charAt(parts[0].length()) == ':' ? "column" : parts[0]) {
                case "column" -> given.column(ColumnRole.valueOf(parts[0].toUpperCase(Locale.ROOT)), value);
                case "kind" -> given.kind(Kind.valueOf(value.toUpperCase(Locale.ROOT)));
                case "dt" -> given.interval(Double.parseDouble(value));
                case "exposure" -> given.exposure(Double.parseDouble(value));
                case "stiffness" -> given.stiffness(Double.parseDouble(value));
                case "temperature" -> given.temperature(Double.parseDouble(value));
                case "odd" -> given.odd(List.of(value.split(",", -1)));
                case "signals" -> given.signals(List.of(value.split(",", -1)));
                case "time-unit" -> given.secondsPerTimeUnit(Double.parseDouble(value));
                default -> {
                    List<Value> items = Pattern.compile(",")
                            .splitAsStream(value)
                            .map(Value::of)
                            .toList();
                    settings = settings.with(parts[0], items.size() == 1 ? items.get(0) : Value.of(items));
                }
            }
        }
        return format.read(files, given.build(), settings);
    }

    /** Checks that reading is refused with a message that contains the words. */
    public static void assertRefused(String words, Path path, String... options) {
        String message =
                assertThrows(InputException.class, () -> read(path, options)).getMessage();
        assertTrue(message.contains(words), message);
    }

    /** All that the user is told: the refusal, or else the assumptions and warnings. */
    public static String told(Path path, String... options) throws IOException {
        try {
            Reading reading = read(path, options);
            return String.join("\n", reading.assumptions()) + "\n" + String.join("\n", reading.warnings());
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /** Checks that reading without options gives this advice, and reads again with the options in it. */
    public static Reading follow(String advice, Path path) throws IOException {
        return follow(advice, path, advice);
    }

    /** The same for advice that leaves a value to the user, who types these options. */
    public static Reading follow(String advice, Path path, String typed) throws IOException {
        String told = told(path);
        assertTrue(told.contains(advice), told);
        assertTrue(typed(typed).length > 0, typed);
        return read(path, typed(typed));
    }

    /** The options within a text, from the form of the command line into that of {@link #read}. A time unit is in seconds. */
    public static String[] typed(String text) {
        return OPTION.matcher(text)
                .results()
                .flatMap(option -> {
                    String value = option.group(2).replaceAll("['\\[\\]]", "");
                    return switch (option.group(1)) {
                        case "set" -> Stream.of(value);
                        case "columns" -> Stream.of(value.replace('=', ':').split(",", -1));
                        default -> Stream.of(option.group(1) + "=" + value);
                    };
                })
                .toArray(String[]::new);
    }

    /** The kind, the time step where there are frames, and the counts as read, as in "signal 0.1 s, 2 of 100". */
    public static String outline(Reading reading) {
        Layout layout = reading.recording().layout();
        String step = new BigDecimal(layout.interval(), new MathContext(6))
                .stripTrailingZeros()
                .toString();
        step = step.contains("+") ? new BigDecimal(step).toPlainString() : step;
        return layout.kind().id() + (layout.kind().hasFrames() ? " " + step : "") + " " + layout.timeUnit() + ", "
                + reading.tracesRead() + " of " + reading.samplesRead();
    }

    /** The values of one channel, or with the name "duration" those of the dwells. */
    public static DoubleStream values(Reading reading, String channel) {
        Layout layout = reading.recording().layout();
        return reading.recording().traces().stream()
                .map(trace -> trace.load(layout, Integer.MAX_VALUE))
                .flatMapToDouble(chunk -> Arrays.stream(
                        channel.equals("duration")
                                ? chunk.times()
                                : chunk.values(layout.channels().indexOf(channel))));
    }

    public static void assertSaid(String words, List<String> sentences) {
        assertTrue(sentences.stream().anyMatch(sentence -> sentence.contains(words)), sentences.toString());
    }

    public static String fact(Reading reading, String name) {
        return String.valueOf(reading.facts().entries().get(name));
    }

    /** All samples, with "|" between traces: symbols by name, times after "@", and channels joined by "/". */
    public static String samples(Reading reading) {
        Layout layout = reading.recording().layout();
        return reading.recording().traces().stream()
                .map(trace -> trace.load(layout, Integer.MAX_VALUE))
                .map(chunk -> IntStream.range(0, chunk.capacity())
                        .mapToObj(index -> sample(layout, chunk, index))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" | "));
    }

    private static String sample(Layout layout, Chunk chunk, int index) {
        if (layout.kind().hasSymbols()) {
            String symbol = layout.symbols().get(chunk.symbols()[index]);
            return layout.kind().hasFrames() ? symbol : symbol + "@" + rounded(chunk.times()[index]);
        }
        return IntStream.range(0, layout.channels().size())
                .mapToObj(channel -> rounded(chunk.values(channel)[index]))
                .collect(Collectors.joining("/"));
    }

    private static String rounded(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }
}
