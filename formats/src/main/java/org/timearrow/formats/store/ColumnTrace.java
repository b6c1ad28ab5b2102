package org.timearrow.formats.store;

import java.util.List;
import java.util.Objects;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** A stretch of rows as a trace. The columns are the symbols, then any durations; or else the channels. */
public record ColumnTrace(String name, Kind kind, List<? extends Values> columns, int start, int end) implements Trace {
    @Override
    public long length() {
        return (long) end - start;
    }

    @Override
    public TraceReader open() {
        return new TraceReader() {
            private int position = start;

            @Override
            public int read(Chunk chunk) {
                int count = Math.min(chunk.capacity(), end - position);
                copy(position, chunk, count);
                position += count;
                return count;
            }
        };
    }

    private void copy(int from, Chunk chunk, int count) {
        if (!kind.hasSymbols()) {
            for (int channel = 0; channel < columns.size(); channel++) {
                columns.get(channel).copyTo(from, chunk.values(channel), count);
            }
            return;
        }
        Values codes = columns.get(0);
        int[] symbols = chunk.symbols();
        for (int i = 0; i < count; i++) {
            symbols[i] = (int) codes.get(from + i);
        }
        if (!kind.hasFrames()) {
            columns.get(1).copyTo(from, chunk.times(), count);
        }
    }

    @Override
    public Trace slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
        return new ColumnTrace(name, kind, columns, start + (int) from, start + (int) to);
    }
}
