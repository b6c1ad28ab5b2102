package org.timearrow.cleaning.bleaching;

import java.util.Arrays;
import java.util.BitSet;

/**
 * For each frame, the log-likelihood ratio of "a dye is dark" against "both dyes shine". Every method treats the two
 * directions of time alike, so that cutting what it finds cannot make a reversible recording irreversible.
 */
final class Evidence {
    /** The cost of a change between dark and shining: it takes odds of about 3,000 to 1. */
    private static final double SWITCH = 8;

    /** The most that one frame can say. It can be cut alone at the end of a trace, but not in the middle. */
    private static final double LIMIT = 10;

    private final double[] ratios;

    Evidence(double[] ratios) {
        this.ratios = ratios;
    }

    /** Evidence for values that lie about {@code margin} below the threshold if dark, and as far above it if not. */
    static Evidence below(double[] values, double threshold, double margin, double noise) {
        double spread = Math.max(noise, margin / 10);
        double slope = 2 * (margin / spread) / spread;
        double[] ratios = new double[values.length];
        Arrays.setAll(ratios, i -> Math.max(-LIMIT, Math.min(LIMIT, slope * (threshold - values[i]))));
        return new Evidence(ratios);
    }

    /** Evidence that no frame is dark. */
    static Evidence none(int frames) {
        double[] ratios = new double[frames];
        Arrays.fill(ratios, -LIMIT);
        return new Evidence(ratios);
    }

    /** The same evidence, with no frame saying more than the limit. */
    Evidence limited(double limit) {
        return new Evidence(Arrays.stream(ratios)
                .map(ratio -> Math.max(-limit, Math.min(limit, ratio)))
                .toArray());
    }

    /** The same frames, from the last to the first. */
    Evidence reversed() {
        double[] backwards = new double[ratios.length];
        Arrays.setAll(backwards, i -> ratios[ratios.length - 1 - i]);
        return new Evidence(backwards);
    }

    int frames() {
        return ratios.length;
    }

    /** The dark frames of the likeliest labelling, by the Viterbi recursion on the lead of dark over shining. */
    BitSet darkFrames() {
        double[] lead = new double[ratios.length];
        double carried = 0;
        for (int i = 0; i < lead.length; i++) {
            lead[i] = carried + ratios[i];
            carried = Math.max(-SWITCH, Math.min(SWITCH, lead[i]));
        }
        BitSet dark = new BitSet(lead.length);
        double needed = 0;
        for (int i = lead.length - 1; i >= 0; i--) {
            dark.set(i, lead[i] > needed);
            needed = lead[i] > needed ? -SWITCH : SWITCH;
        }
        return dark;
    }

    /** How many frames at the start look dark, however faintly. */
    int darkHead() {
        return darkRun(0, 1);
    }

    /** How many frames at the end look dark, however faintly. */
    int darkTail() {
        return darkRun(ratios.length - 1, -1);
    }

    /** The search forgets what it has passed, so it goes on beyond a bleached tail as it would from a trace's edge. */
    private int darkRun(int first, int step) {
        int run = 0;
        double gain = 0;
        for (int seen = 0; seen < ratios.length && gain > -2 * SWITCH; seen++) {
            gain += ratios[first + step * seen];
            if (gain > 0) {
                run = seen + 1;
                gain = 0;
            }
        }
        return run;
    }
}
