package org.timearrow.runner.plan;

import java.util.function.Function;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/**
 * A trace from third-party code, which stops at the first impossible sample instead of letting it become a number.
 *
 * @param refusal makes the exception from words such as "value NaN"
 */
public record CheckedTrace(Trace trace, Layout layout, Function<String, RuntimeException> refusal) implements Trace {
    static Recording all(Recording recording) {
        return Recording.of(
                recording.layout(),
                recording.traces().stream()
                        .map(trace -> new CheckedTrace(
                                trace,
                                recording.layout(),
                                sample -> new IllegalStateException(
                                        "a plug-in model, sampler or noise channel made the impossible " + sample)))
                        .toList());
    }

    @Override
    public String name() {
        return trace.name();
    }

    @Override
    public long length() {
        return trace.length();
    }

    @Override
    public TraceReader open() {
        TraceReader reader = trace.open();
        return new TraceReader() {
            private double earliest = layout.kind() == Kind.PHOTONS ? Double.NEGATIVE_INFINITY : 0;

            @Override
            public int read(Chunk chunk) {
                int count = reader.read(chunk);
                for (int i = 0; i < count; i++) {
                    if (layout.kind().hasSymbols()) {
                        require(
                                chunk.symbols()[i] >= 0
                                        && chunk.symbols()[i] < layout.symbols().size(),
                                "symbol",
                                chunk.symbols()[i]);
                    }
                    if (!layout.kind().hasFrames()) {
                        require(
                                Double.isFinite(chunk.times()[i]) && chunk.times()[i] >= earliest,
                                "time",
                                chunk.times()[i]);
                        earliest = layout.kind() == Kind.PHOTONS ? chunk.times()[i] : 0;
                    }
                    for (int channel = 0; channel < layout.channels().size(); channel++) {
                        require(Double.isFinite(chunk.values(channel)[i]), "value", chunk.values(channel)[i]);
                    }
                }
                return count;
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }

    private void require(boolean possible, String what, double sample) {
        if (!possible) {
            throw refusal.apply(what + " " + Value.of(sample));
        }
    }
}
