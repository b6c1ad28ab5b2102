package org.timearrow.numerics.simulation;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Noise;
import org.timearrow.numerics.random.Seeds;

/** Passes clean samples on with noise, which must read one chunk for each that it writes, and keep its length. */
final class NoisyCopy implements SampleSink {
    private final Noise noise;
    private final long seed;
    private final SampleSink sink;
    private final TraceReader copier = this::copy;
    private TraceReader reader = copier;
    private Chunk noisy;
    private Chunk clean;
    private int unread;

    NoisyCopy(Noise noise, long seed, SampleSink sink) {
        this.noise = noise;
        this.seed = seed;
        this.sink = sink;
        noisy = Chunk.of(noise.layout(), 0);
        clean = noisy;
    }

    @Override
    public void beginTrace(int index) {
        reader = noise.apply(copier, Seeds.stream(seed, index));
        sink.beginTrace(index);
    }

    @Override
    public void accept(Chunk chunk, int count) {
        if (reader == copier) {
            sink.accept(chunk, count);
            return;
        }
        if (noisy.capacity() != chunk.capacity()) {
            noisy = Chunk.of(noise.layout(), chunk.capacity());
        }
        clean = chunk;
        unread = count;
        if (reader.read(noisy) != count || unread > 0) {
            throw new IllegalStateException("the noise does not keep in step with the clean samples");
        }
        sink.accept(noisy, count);
    }

    private int copy(Chunk target) {
        int count = unread;
        clean.copyTo(0, target, 0, count);
        unread = 0;
        return count;
    }
}
