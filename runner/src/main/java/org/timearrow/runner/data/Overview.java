package org.timearrow.runner.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.runner.text.Json;

/** The first values, the mean and the range of all that was read, by which a user can see a misreading. */
public final class Overview implements SampleSink {
    private static final int FIRST = 5;

    /** The counts of more states than this would bury the rest. */
    private static final int MOST_COUNTS = 20;

    private final Layout layout;
    private final long[] counts;
    private final List<DoubleSummaryStatistics> figures;

    private Overview(Layout layout) {
        this.layout = layout;
        counts = new long[layout.symbols().size()];
        figures = Stream.generate(DoubleSummaryStatistics::new)
                .limit(Math.max(1, layout.channels().size()))
                .toList();
    }

    /** The figures by channel; or for the states or colours, and for the durations or times. */
    public static Value.Mapping of(Recording recording) {
        Layout layout = recording.layout();
        if (recording.traces().isEmpty()) {
            return Value.Mapping.EMPTY;
        }
        Chunk first = recording.traces().get(0).load(layout, FIRST);
        Overview overview = new Overview(layout);
        // The readers count photons themselves, and another pass would double the time.
        if (layout.kind() != Kind.PHOTONS) {
            recording.feed(overview);
        }
        return layout.kind().hasSymbols() ? overview.ofSymbols(first) : overview.ofChannels(first);
    }

    @Override
    public void beginTrace(int index) {}

    @Override
    public void accept(Chunk chunk, int count) {
        for (int i = 0; layout.kind().hasSymbols() && i < count; i++) {
            counts[chunk.symbols()[i]]++;
        }
        for (int channel = 0; layout.kind() != Kind.STATES && channel < figures.size(); channel++) {
            Arrays.stream(layout.kind().hasSymbols() ? chunk.times() : chunk.values(channel), 0, count)
                    .forEach(figures.get(channel));
        }
    }

    private Value.Mapping ofChannels(Chunk first) {
        Value.Mapping values = Value.Mapping.EMPTY;
        for (int channel = 0; channel < layout.channels().size(); channel++) {
            values = values.with(layout.channels().get(channel), summary(first.values(channel), figures.get(channel)));
        }
        return values;
    }

    private Value.Mapping ofSymbols(Chunk first) {
        Value.Mapping symbols = Value.Mapping.EMPTY.with(
                "first",
                Json.texts(Arrays.stream(first.symbols())
                        .mapToObj(layout.symbols()::get)
                        .toList()));
        if (layout.kind() == Kind.PHOTONS) {
            return Value.Mapping.EMPTY
                    .with("colour", symbols)
                    .with("time", Value.Mapping.EMPTY.with("first", numbers(first.times())));
        }
        Map<String, Value> often = new LinkedHashMap<>();
        IntStream.range(0, counts.length)
                .forEach(symbol -> often.put(layout.symbols().get(symbol), new Value.Whole(counts[symbol])));
        Value.Mapping states = Value.Mapping.EMPTY.with(
                "state", counts.length > MOST_COUNTS ? symbols : symbols.with("counts", new Value.Mapping(often)));
        return layout.kind().hasFrames()
                ? states
                : states.with(
                        "duration",
                        summary(first.times(), figures.get(0))
                                .with("total", figures.get(0).getSum()));
    }

    private static Value.Mapping summary(double[] first, DoubleSummaryStatistics all) {
        return Value.Mapping.EMPTY
                .with("first", numbers(first))
                .with("mean", all.getAverage())
                .with("min", all.getMin())
                .with("max", all.getMax());
    }

    private static Value numbers(double[] values) {
        return new Value.Sequence(Arrays.stream(values).mapToObj(Value::of).toList());
    }
}
