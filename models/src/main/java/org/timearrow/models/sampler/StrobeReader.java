package org.timearrow.models.sampler;

import java.util.Arrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.JumpPath;

/**
 * Writes each dwell of a path into the frames that it covers. A loop that stops at the random end of a dwell costs a
 * mispredicted branch each time, so a dwell is written in strokes of a fixed width, mostly one, and the next dwell
 * overwrites the excess.
 */
final class StrobeReader implements TraceReader {
    /** Traces may be many and tiny, so batches of dwells start small and double. */
    private static final int FIRST_BATCH = 16;

    private static final int LARGEST_BATCH = 512;

    /** The width of a stroke that is written frame by frame. */
    static final int NARROW = 4;

    private final JumpPath path;
    private final double framesPerTime;
    private final int[][] strokes;
    private final int width;

    private int[] states = new int[0];

    /** When each dwell ends, in frames from the start of the batch, so that time loses no precision as it passes. */
    private double[] ends = new double[0];

    private int dwell;

    /** The frame of the batch at which the chunk starts. */
    private double frame;

    /** @param strokes for each state a row that is filled with it, of at least {@link #NARROW} frames */
    StrobeReader(JumpPath path, double interval, int[][] strokes) {
        this.path = path;
        this.strokes = strokes;
        framesPerTime = 1 / interval;
        width = strokes[0].length;
    }

    @Override
    public int read(Chunk chunk) {
        int[] symbols = chunk.symbols();
        int filled = 0;
        while (filled < symbols.length) {
            if (dwell == ends.length) {
                nextBatch(filled);
            }
            filled = writeStrokes(symbols, filled);
            if (dwell < ends.length) {
                // Near the end of the chunk there is no room for any excess.
                long end = end(dwell);
                int stop = (int) Math.min(end, symbols.length);
                Arrays.fill(symbols, filled, stop, states[dwell]);
                dwell += end == stop ? 1 : 0;
                filled = stop;
            }
        }
        frame += filled;
        return filled;
    }

    /** Writes the dwells of the batch that end at least a stroke before the chunk does. */
    private int writeStrokes(int[] symbols, int from) {
        int filled = from;
        int next = dwell;
        for (; next < ends.length; next++) {
            long end = end(next);
            if (end > symbols.length - width) {
                break;
            }
            do {
                stroke(states[next], symbols, filled);
                filled += width;
            } while (filled < end);
            filled = (int) end;
        }
        dwell = next;
        return filled;
    }

    private void stroke(int state, int[] symbols, int at) {
        if (width == NARROW) {
            symbols[at] = state;
            symbols[at + 1] = state;
            symbols[at + 2] = state;
            symbols[at + 3] = state;
        } else {
            System.arraycopy(strokes[state], 0, symbols, at, width);
        }
    }

    /** The first frame after a dwell, as an index into the chunk. */
    private long end(int index) {
        return (long) (Math.ceil(ends[index]) - frame);
    }

    /** Draws more dwells. The first of them starts before the given frame of the chunk, by less than one. */
    private void nextBatch(int filled) {
        double time = ends.length == 0 ? 0 : ends[dwell - 1] - Math.ceil(ends[dwell - 1]);
        if (ends.length < LARGEST_BATCH) {
            states = new int[Math.max(FIRST_BATCH, 2 * ends.length)];
            ends = new double[states.length];
        }
        path.next(states, ends);
        for (int i = 0; i < ends.length; i++) {
            time += ends[i] * framesPerTime;
            ends[i] = time;
        }
        dwell = 0;
        frame = -filled;
    }
}
