package org.timearrow.runner.scale;

import org.timearrow.api.data.Chunk;

/** Drops both photons of any pair closer than a limit, since an echo cannot be told from its cause without a direction. */
final class ClosePhotons implements SampleFilter {
    private final double closest;
    private int colour;
    private double time = Double.NEGATIVE_INFINITY;
    private boolean alone;

    ClosePhotons(double closest) {
        this.closest = closest;
    }

    @Override
    public void accept(Chunk chunk, int count, SampleQueue out) {
        for (int at = 0; at < count; at++) {
            boolean apart = chunk.times()[at] - time >= closest;
            if (apart) {
                finish(out);
            }
            alone = apart;
            colour = chunk.symbols()[at];
            time = chunk.times()[at];
        }
    }

    @Override
    public void finish(SampleQueue out) {
        if (alone) {
            out.addEvent(colour, time);
        }
    }
}
