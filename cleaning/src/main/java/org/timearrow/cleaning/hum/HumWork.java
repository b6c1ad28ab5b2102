package org.timearrow.cleaning.hum;

import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Specimens;
import org.timearrow.numerics.heldout.Jackknife;

/**
 * The work that a known force does along what was taken for hum. It is real if a trap is shaken at that frequency, and
 * feigned if both columns pick up the mains; the data cannot tell which.
 */
final class HumWork {
    private static final int SAMPLES = 400_000;
    private static final int BLOCKS = 32;

    /** The columns of the sums. */
    private static final int REMOVED = 0;

    private static final int KEPT = 1;
    private static final int STEPS = 2;

    private HumWork() {}

    /** Whether it is beyond chance, and larger than the error of the heat that is left. */
    static boolean matters(Recording noisy, Recording quiet) {
        List<Chunk> before = Specimens.of(noisy, SAMPLES).toList();
        List<Chunk> after = Specimens.of(quiet, SAMPLES).toList();
        long frames = before.stream().mapToLong(Chunk::capacity).sum();
        double[][] blocks = new double[BLOCKS][STEPS + 1];
        long frame = 0;
        for (int piece = 0; piece < before.size(); piece++) {
            double[] forces = before.get(piece).forces();
            double[] read = before.get(piece).values(0);
            double[] left = after.get(piece).values(0);
            for (int at = 1; at < read.length; at++, frame++) {
                double[] sums = blocks[(int) (frame * BLOCKS / frames)];
                double force = (forces[at] + forces[at - 1]) / 2;
                sums[REMOVED] += force * (read[at] - read[at - 1] - left[at] + left[at - 1]);
                sums[KEPT] += force * (left[at] - left[at - 1]);
                sums[STEPS]++;
            }
        }
        double[] total = Jackknife.total(blocks);
        return Math.abs(total[REMOVED] / total[STEPS]) > Math.max(4 * error(blocks, REMOVED), error(blocks, KEPT));
    }

    private static double error(double[][] blocks, int column) {
        return Jackknife.of(blocks, sums -> sums[column] / sums[STEPS]).standardError();
    }
}
