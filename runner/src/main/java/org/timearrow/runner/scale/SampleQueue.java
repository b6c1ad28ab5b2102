package org.timearrow.runner.scale;

import java.util.Arrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;

/** The samples that a filter has written and nobody has read yet. */
final class SampleQueue {
    private final Layout layout;
    private Chunk held;
    private int size;
    private int taken;

    SampleQueue(Layout layout) {
        this.layout = layout;
        held = Chunk.of(layout, 64);
    }

    boolean isEmpty() {
        return taken == size;
    }

    void addEvent(int symbol, double time) {
        reserve(1);
        held.symbols()[size] = symbol;
        held.times()[size++] = time;
    }

    void addFrames(int symbol, int count) {
        reserve(count);
        Arrays.fill(held.symbols(), size, size + count, symbol);
        size += count;
    }

    /** The channels of a frame, and then its time if the times are uneven. */
    void addValues(double[] values) {
        reserve(1);
        if (layout.uneven()) {
            held.times()[size] = values[values.length - 1];
        }
        for (int channel = 0; channel < layout.channels().size(); channel++) {
            held.values(channel)[size] = values[channel];
        }
        size++;
    }

    /** Moves as many as fit to the start of the chunk, and says how many. */
    int moveTo(Chunk chunk) {
        int count = Math.min(chunk.capacity(), size - taken);
        held.copyTo(taken, chunk, 0, count);
        taken += count;
        if (isEmpty()) {
            taken = 0;
            size = 0;
        }
        return count;
    }

    private void reserve(int more) {
        if (size + more > held.capacity()) {
            Chunk larger = Chunk.of(layout, Math.max(size + more, 2 * size));
            held.copyTo(0, larger, 0, size);
            held = larger;
        }
    }
}
