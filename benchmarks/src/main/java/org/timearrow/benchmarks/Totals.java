package org.timearrow.benchmarks;

import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;

/** Counts the samples of a recording and sums each of its channels, so that every sample has to be delivered. */
final class Totals implements SampleSink {
    private final double[] sums;
    private long samples;

    private Totals(int channels) {
        sums = new double[channels];
    }

    static Totals of(Recording recording) {
        Totals totals = new Totals(recording.layout().channels().size());
        recording.feed(totals);
        return totals;
    }

    long samples() {
        return samples;
    }

    double sum(int channel) {
        return sums[channel];
    }

    @Override
    public void beginTrace(int index) {}

    @Override
    public void accept(Chunk chunk, int count) {
        samples += count;
        for (int channel = 0; channel < sums.length; channel++) {
            double[] values = chunk.values(channel);
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += values[i];
            }
            sums[channel] += sum;
        }
    }
}
