package org.timearrow.numerics.hidden;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/**
 * The likeliest path of states through frames or photons. A driven model would lend its direction to the path, so the
 * rates are first brought into detailed balance: any arrow of time in the path is then the data's. It serves one thread.
 */
public final class Viterbi {
    /** A long trace is decoded in blocks, each seen with this many samples on either side. */
    private static final int MARGIN = 1 << 12;

    private static final int BLOCK = 1 << 16;

    /** Receives samples with their states, which are both lent. */
    public interface Sink {
        void accept(Chunk chunk, int[] states, int from, int to);
    }

    private final FittedModel model;
    private final StepWeights weights;
    private final double[] start;

    /** For a model of anything but dwells. */
    public Viterbi(FittedModel fitted) {
        model = fitted.balanced();
        weights = new StepWeights(model);
        start = Arrays.stream(model.occupancy()).map(StrictMath::log).toArray();
    }

    /** The state of each sample of a full chunk. A frame that holds a jump has the nearer of its two states. */
    public int[] decode(Chunk chunk) {
        int states = start.length;
        byte[] before = new byte[chunk.capacity() * states];
        double[] best = start.clone();
        double[] next = new double[states];
        for (int at = 0; at < chunk.capacity(); at++) {
            double[] step = weights.of(chunk, at);
            for (int to = 0; to < states; to++) {
                int source = 0;
                double highest = best[0] + step[to];
                for (int from = 1; from < states; from++) {
                    double score = best[from] + step[from * states + to];
                    if (score > highest) {
                        highest = score;
                        source = from;
                    }
                }
                next[to] = highest;
                before[at * states + to] = (byte) source;
            }
            System.arraycopy(next, 0, best, 0, states);
        }
        int state = IntStream.range(0, states).reduce(0, (one, other) -> best[other] > best[one] ? other : one);
        boolean blurred = model.isContinuous() && model.layout().exposure() > 0;
        int[] path = new int[chunk.capacity()];
        for (int at = path.length - 1; at >= 0; at--) {
            int earlier = before[at * states + state];
            path[at] = blurred && earlier != state ? nearer(earlier, state, chunk.values(0)[at]) : state;
            state = earlier;
        }
        return path;
    }

    private int nearer(int one, int other, double value) {
        return Math.abs(value - model.levels()[one]) < Math.abs(value - model.levels()[other]) ? one : other;
    }

    /** Decodes a trace of any length in bounded memory. */
    public void decode(Trace trace, Sink sink) {
        Layout layout = model.layout();
        Chunk input = Chunk.of(layout, (int) Math.min(trace.length(), MARGIN));
        Chunk held = Chunk.of(layout, (int) Math.min(trace.length(), BLOCK + MARGIN));
        int filled = 0;
        int done = 0;
        try (TraceReader reader = trace.open()) {
            for (long left = trace.length(); left > 0; ) {
                int count = reader.read(input);
                if (count == 0) {
                    throw new IllegalStateException(trace.name() + " ended before its " + trace.length() + " samples");
                }
                input.copyTo(0, held, filled, count);
                filled += count;
                left -= count;
                if (left == 0 || filled >= BLOCK) {
                    Chunk block = Chunk.of(layout, filled);
                    held.copyTo(0, block, 0, filled);
                    sink.accept(block, decode(block), done, left == 0 ? filled : filled - MARGIN);
                    if (left > 0) {
                        block.copyTo(filled - 2 * MARGIN, held, 0, 2 * MARGIN);
                        filled = 2 * MARGIN;
                        done = MARGIN;
                    }
                }
            }
        }
    }
}
