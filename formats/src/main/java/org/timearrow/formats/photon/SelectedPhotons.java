package org.timearrow.formats.photon;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;

/** The photons kept from one file, numbered from 0. Reading from any of them costs at most one block's decoding more. */
final class SelectedPhotons {
    private final Census census;
    private final PhotonFilter selection;
    private final double tick;
    private final BlockCache cache;

    SelectedPhotons(Census census, PhotonFilter selection, double tick, BlockCache cache) {
        this.census = census;
        this.selection = selection;
        this.tick = tick;
        this.cache = cache;
    }

    List<Trace> traces(Layout layout) {
        String name = String.valueOf(census.source.file().getFileName());
        List<Trace> traces = new ArrayList<>();
        long streamStart = 0;
        for (int i = 1; i < census.cuts.size(); i++) {
            long from = (long) census.cuts.get(i - 1);
            long to = (long) census.cuts.get(i);
            long stream = (long) census.streams.get(i - 1);
            streamStart = i > 1 && census.streams.get(i - 2) == stream ? streamStart : from;
            if (from < to) {
                String molecule =
                        (name + " " + census.source.part()).strip() + (census.traces == 1 ? "" : " trace " + stream);
                TraceOrigin origin = TraceOrigin.of(molecule)
                        .in(census.source.file())
                        .fromSample(from - streamStart)
                        .startingAt(census.starts.get(i - 1) * tick, layout);
                traces.add(new Stretch(this, census.cuts.size() == 2 ? name : name + " part " + i, from, to)
                        .withOrigin(origin));
            }
        }
        return traces;
    }

    private record Stretch(SelectedPhotons photons, String name, long from, long to) implements Trace {
        @Override
        public long length() {
            return to - from;
        }

        @Override
        public TraceReader open() {
            return photons.new Reader(from, to);
        }

        @Override
        public Trace slice(long start, long end) {
            Objects.checkFromToIndex(start, end, length());
            return new Stretch(photons, name, from + start, from + end);
        }
    }

    private long keptBefore(int block) {
        return block < census.entries.size() ? census.entries.get(block).keptBefore() : census.kept;
    }

    /** The last block that starts at or before the photon. */
    private int blockOf(long photon) {
        int low = 0;
        for (int high = census.entries.size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (keptBefore(middle) <= photon) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private final class Reader implements TraceReader {
        private final long end;
        private long position;
        private int block = -1;
        private @Nullable Chunk current;
        private @Nullable PhotonBlock raw;
        private PhotonSource.@Nullable Cursor cursor;

        Reader(long from, long to) {
            position = from;
            end = to;
        }

        @Override
        public int read(Chunk chunk) {
            if (position == end) {
                return 0;
            }
            if (current == null || position == keptBefore(block + 1)) {
                block = blockOf(position);
                Chunk cached = cache.find(SelectedPhotons.this, block);
                current = cached != null ? cached : decode();
            }
            int count = (int) Math.min(chunk.capacity(), Math.min(end, keptBefore(block + 1)) - position);
            current.copyTo((int) (position - keptBefore(block)), chunk, 0, count);
            position += count;
            return count;
        }

        private Chunk decode() {
            try {
                PhotonSource.Position start = census.entries.get(block).position();
                if (cursor == null || !cursor.position().equals(start)) {
                    close();
                    cursor = census.source.open(start);
                }
                raw = raw == null ? new PhotonBlock() : raw;
                Chunk photons = select(raw, raw.load(cursor) ? raw.size : 0);
                // A longer pass would only push its own blocks out again.
                if (cache.couldHold(end - position)) {
                    cache.keep(SelectedPhotons.this, block, photons);
                }
                return photons;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private Chunk select(PhotonBlock all, int size) {
            int[] colours = new int[(int) (keptBefore(block + 1) - keptBefore(block))];
            double[] times = new double[colours.length];
            int kept = 0;
            for (int i = 0; i < size && kept < colours.length; i++) {
                colours[kept] = selection.colour(all, i);
                times[kept] = all.times[i] * tick;
                kept += colours[kept] >= 0 ? 1 : 0;
            }
            if (kept < colours.length) {
                throw new InputException("the file changed while it was analysed", "run again once it is complete")
                        .in(census.source.file());
            }
            return Chunk.ofEvents(colours, times);
        }

        @Override
        public void close() {
            try {
                if (cursor != null) {
                    cursor.close();
                }
                cursor = null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
