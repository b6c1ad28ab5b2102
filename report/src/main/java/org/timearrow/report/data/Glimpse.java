package org.timearrow.report.data;

import java.util.Arrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.report.content.MoleculeRow;

/**
 * A short part of a trace as it was read, with the cleaned samples in their places.
 *
 * @param first the number of its first sample in the stretch
 * @param states that of each sample: {@link #CUT}, or 0 where nothing was decoded
 */
record Glimpse(String title, long first, Chunk samples, int[] states) {
    static final int CUT = -1;

    static Glimpse of(
            String title, MoleculeRow.Stretch stretch, long first, int length, Layout layout, StatePaths paths) {
        long end = Math.min(stretch.read().length(), first + length);
        Chunk samples = stretch.read().slice(first, end).load(layout, length);
        int[] states = new int[samples.capacity()];
        Arrays.fill(states, CUT);
        for (MoleculeRow.Kept kept : stretch.kept()) {
            long from = Math.max(first, kept.from());
            long to = Math.min(end, kept.to());
            if (from < to) {
                Chunk clean =
                        kept.trace().slice(from - kept.from(), to - kept.from()).load(layout, length);
                clean.copyTo(0, samples, (int) (from - first), clean.capacity());
                System.arraycopy(
                        paths.areDecoded() ? paths.of(clean) : new int[clean.capacity()],
                        0,
                        states,
                        (int) (from - first),
                        clean.capacity());
            }
        }
        return new Glimpse(title, first, samples, states);
    }

    int length() {
        return states.length;
    }

    boolean isCut(int sample) {
        return states[sample] == CUT;
    }
}
