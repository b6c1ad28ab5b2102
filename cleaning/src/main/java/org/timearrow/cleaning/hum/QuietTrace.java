package org.timearrow.cleaning.hum;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.api.data.TraceReader;

/**
 * A trace from which the hum is subtracted as it is read, so only the fits are held. One fit fades into the next between
 * the middles of their windows.
 *
 * @param first the place of its first sample in the trace that the windows cover
 */
record QuietTrace(Trace noisy, Layout layout, Segments windows, List<HumFit> fits, long first) implements Trace {
    /** The hum is worked out in fixed blocks, so that its rounding does not depend on where reading starts or pauses. */
    private static final int BLOCK = 512;

    static QuietTrace of(Trace trace, Layout layout, Mains mains) {
        Segments windows = Segments.covering(trace.length(), Segments.preferredLength(layout));
        List<HumFit> fits = new ArrayList<>();
        windows.read(trace, layout, window -> fits.add(new HumFit(window, mains, layout.interval())));
        return new QuietTrace(trace, layout, windows, List.copyOf(fits), 0);
    }

    @Override
    public String name() {
        return noisy.name();
    }

    @Override
    public long length() {
        return noisy.length();
    }

    @Override
    public TraceOrigin origin() {
        return noisy.origin();
    }

    @Override
    public Trace slice(long from, long to) {
        return new QuietTrace(noisy.slice(from, to), layout, windows, fits, first + from);
    }

    @Override
    public TraceReader open() {
        TraceReader source = noisy.open();
        return new TraceReader() {
            private long position = first;
            private long block = -1;
            private Chunk correction = Chunk.of(layout, 0);

            @Override
            public int read(Chunk chunk) {
                int count = source.read(chunk);
                for (int done = 0; done < count; ) {
                    if (position / BLOCK != block) {
                        block = position / BLOCK;
                        correction = correction(block * BLOCK);
                    }
                    int offset = (int) (position % BLOCK);
                    int taken = Math.min(count - done, BLOCK - offset);
                    for (int channel = 0; channel < layout.channels().size(); channel++) {
                        for (int i = 0; i < taken; i++) {
                            chunk.values(channel)[done + i] += correction.values(channel)[offset + i];
                        }
                    }
                    done += taken;
                    position += taken;
                }
                return count;
            }

            @Override
            public void close() {
                source.close();
            }
        };
    }

    /** Minus the hum, in the block that starts at this sample. */
    private Chunk correction(long start) {
        Chunk correction = Chunk.of(layout, BLOCK);
        int next = (int) Math.max(0, Math.min(fits.size(), ((double) start - windows.centre(0)) / windows.hop()));
        for (int from = 0; from < BLOCK; ) {
            double time = (double) start + from;
            while (next < fits.size() && windows.centre(next) <= time) {
                next++;
            }
            int to = next < fits.size() ? (int) Math.min(BLOCK, from + Math.ceil(windows.centre(next) - time)) : BLOCK;
            if (next == 0 || next == fits.size()) {
                int only = Math.max(next - 1, 0);
                fits.get(only).subtract(correction, from, to, time - windows.centre(only), 1, 0);
            } else {
                double since = time - windows.centre(next - 1);
                double span = windows.centre(next) - windows.centre(next - 1);
                fits.get(next - 1).subtract(correction, from, to, since, 1 - since / span, -1 / span);
                fits.get(next).subtract(correction, from, to, since - span, since / span, 1 / span);
            }
            from = to;
        }
        return correction;
    }
}
