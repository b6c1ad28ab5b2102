package org.timearrow.cleaning.bleaching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.cleaning.Robust;

/** The signs of a dark dye in an intensity or in the FRET efficiency. */
final class Darkness {
    /** A state with a third of the usual brightness is more than unequal quantum yields explain. */
    private static final double DARK_SHARE = 1.0 / 3;

    /** A step down to this share of the brightness, or less, may be bleaching on top of a background. */
    private static final double STEP_SHARE = 0.7;

    /** The highest efficiency that donor leakage is taken to give without an acceptor. */
    private static final double LEAKAGE = 0.2;

    /** Half the gap by which a live state must exceed the donor-only efficiency to be told from it. */
    private static final double EFFICIENCY_MARGIN = 0.08;

    /** An efficiency this far from both neighbours is erratic: two in three are without light, few with it. */
    private static final double ERRATIC_JUMP = 0.3;

    private static final double FOR_ERRATIC = Math.log(0.65 / 0.08);
    private static final double FOR_CALM = Math.log(0.35 / 0.92);

    /** The ratio of two noises lies outside (0, 1) half of the time; fast switching between states does not. */
    private static final double ERRATIC_SHARE_OUTSIDE = 0.2;

    /** An efficiency has far more outliers than a Gaussian, so one frame of it proves little. */
    private static final double FOR_ONE_EFFICIENCY = 2.5;

    private static final int EDGE_FRAMES = 9;

    private Darkness() {}

    /** The level and noise of an intensity while the dye shines, which may be a small part of the trace. */
    private record Brightness(double level, double noise) {
        static Brightness of(double[] intensity) {
            double[] smooth = Robust.smoothed(intensity, EDGE_FRAMES / 2);
            double floor = DARK_SHARE * Arrays.stream(smooth).max().orElse(0);
            double[] bright = IntStream.range(0, intensity.length)
                    .filter(i -> smooth[i] > floor)
                    .mapToDouble(i -> intensity[i])
                    .toArray();
            return new Brightness(Robust.median(bright), Robust.noise(bright));
        }

        boolean shines() {
            return level > 1.5 * noise;
        }
    }

    /** Whether the intensity ever stands clear of its noise. */
    static boolean shines(double[] intensity) {
        return Brightness.of(intensity).shines();
    }

    /** The frames in which an intensity is near zero. */
    static BitSet unlit(double[] intensity) {
        Brightness bright = Brightness.of(intensity);
        if (!bright.shines()) {
            // Too noisy to find steps in: dark throughout, or not at all.
            double needed = Robust.noise(intensity) * Math.max(0.5, 4 / Math.sqrt(intensity.length));
            BitSet all = new BitSet();
            all.set(0, intensity.length, Robust.median(intensity) <= needed);
            return all;
        }
        double threshold = DARK_SHARE * bright.level();
        return Evidence.below(intensity, threshold, threshold, bright.noise()).darkFrames();
    }

    /** Evidence for the dimmer of the levels at the two ends of a trace, if they differ by a large step. */
    static Evidence dimmed(double[] intensity) {
        int edge = Math.min(EDGE_FRAMES, intensity.length / 2);
        double head = Robust.median(intensity, 0, edge);
        double tail = Robust.median(intensity, intensity.length - edge, intensity.length);
        double step = Math.abs(head - tail);
        double noise = Robust.noise(intensity);
        if (step <= 3 * noise || Math.min(head, tail) > STEP_SHARE * Math.max(head, tail)) {
            return Evidence.none(intensity.length);
        }
        return Evidence.below(intensity, (head + tail) / 2, step / 2, noise);
    }

    /** The efficiency at the lower end of a trace, if it is low enough to be that of the donor alone. */
    static OptionalDouble donorOnlyLevel(double[] efficiency) {
        int edge = Math.min(EDGE_FRAMES, efficiency.length);
        return DoubleStream.of(
                        Robust.median(efficiency, 0, edge),
                        Robust.median(efficiency, efficiency.length - edge, efficiency.length))
                .filter(level -> edge > 0 && Math.abs(level) < LEAKAGE)
                .min();
    }

    /** Evidence for an efficiency as low as that of the donor alone. */
    static Evidence donorOnly(double[] efficiency, double level) {
        // The noise of a dark acceptor is often larger than that of the live states, and must not end a tail.
        double noise = Math.max(Robust.noise(efficiency), EFFICIENCY_MARGIN);
        return Evidence.below(efficiency, Math.max(level, 0) + EFFICIENCY_MARGIN, EFFICIENCY_MARGIN, noise)
                .limited(FOR_ONE_EFFICIENCY);
    }

    /** The frames in which the efficiency is the ratio of two noises, as it is once the donor is dark. */
    static BitSet erratic(double[] efficiency) {
        int last = efficiency.length - 1;
        if (last < 1) {
            return new BitSet();
        }
        double[] ratios = new double[efficiency.length];
        for (int i = 0; i <= last; i++) {
            double before = Math.abs(efficiency[i] - efficiency[Math.abs(i - 1)]);
            double after = Math.abs(efficiency[i] - efficiency[i < last ? i + 1 : i - 1]);
            boolean absurd = Math.abs(efficiency[i] - 0.5) > 1;
            ratios[i] = Math.min(before, after) > ERRATIC_JUMP ? FOR_ERRATIC * (absurd ? 2 : 1) : FOR_CALM;
        }
        BitSet erratic = new Evidence(ratios).darkFrames();
        for (int from = erratic.nextSetBit(0); from >= 0; ) {
            int to = erratic.nextClearBit(from);
            long outside = Arrays.stream(efficiency, from, to)
                    .filter(e -> e <= 0 || e >= 1)
                    .count();
            erratic.set(from, to, outside >= ERRATIC_SHARE_OUTSIDE * (to - from));
            from = erratic.nextSetBit(to);
        }
        return erratic;
    }
}
