package org.timearrow.estimators.markov.letters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** Encoded pieces held in memory. They keep the lengths that they had as samples, so no stride may follow. */
public final class StoredLetters implements Source {
    /** This many values settle a few boundaries well enough. */
    static final int ENOUGH_VALUES = 4096;

    private final Chunk held;
    private final List<Piece> pieces = new ArrayList<>();
    private final int[] ends;
    private int size;

    /** Reads the source into storage that has its columns and room for all of it. */
    public StoredLetters(Source source, Chunk storage) {
        held = storage;
        IntStream.Builder marks = IntStream.builder();
        source.feed(new PieceSink() {
            @Override
            public void accept(Chunk chunk, int from, int to) {
                chunk.copyTo(from, storage, size, to - from);
                size += to - from;
            }

            @Override
            public void end(Piece piece) {
                pieces.add(piece);
                marks.add(size);
            }
        });
        ends = marks.build().toArray();
    }

    /** A few thousand values of one channel, from all over the tape. */
    public double[] values(int channel) {
        double[] all = held.values(channel);
        if (size <= ENOUGH_VALUES) {
            return Arrays.copyOf(all, size);
        }
        // Multiples of the golden ratio cannot fall in step with a periodic signal.
        double step = (Math.sqrt(5) - 1) / 2;
        double[] some = new double[ENOUGH_VALUES];
        Arrays.setAll(some, index -> all[(int) ((index * step - Math.floor(index * step)) * size)]);
        return some;
    }

    @Override
    public void feed(PieceSink sink) {
        for (int index = 0; index < ends.length; index++) {
            sink.begin(pieces.get(index));
            sink.accept(held, index == 0 ? 0 : ends[index - 1], ends[index]);
            sink.end(pieces.get(index));
        }
    }
}
