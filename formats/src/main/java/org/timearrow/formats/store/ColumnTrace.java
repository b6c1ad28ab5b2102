package org.timearrow.formats.store;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** A stretch of rows as a trace. The columns are the symbols, then any durations; or else the channels, with any uneven times and known forces beside them. */
public record ColumnTrace(
        String name,
        Kind kind,
        List<? extends Values> columns,
        Optional<Column> times,
        Optional<Column> forces,
        int start,
        int end)
        implements Trace {
    /** Rows with nothing beside their columns. */
    public ColumnTrace(String name, Kind kind, List<? extends Values> columns, int start, int end) {
        this(name, kind, columns, Optional.empty(), Optional.empty(), start, end);
    }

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
            times.ifPresent(column -> column.copyTo(from, chunk.times(), count));
            // A buffer of coordinates alone still suits a position whose force is known.
            forces.filter(column -> chunk.forces().length > 0)
                    .ifPresent(column -> column.copyTo(from, chunk.forces(), count));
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
        return new ColumnTrace(name, kind, columns, times, forces, start + (int) from, start + (int) to);
    }
}
