package org.timearrow.cleaning.instrument;

import java.util.Arrays;

/** The large changes of a signal over one lag, and by how much more it changes just after them than just before. */
final class Steps {
    /** For each direction alone, and for both together. */
    private static final double SUGGESTIVE_Z = 1.5;

    private static final double SIGNIFICANT_Z = 3.5;

    /** The steps in one direction. */
    private static final class Tails {
        private int steps;
        private double early;
        private double earlySquares;
        private double earlyByHeight;
        private double late;

        void add(double height, double earlyTail, double lateTail) {
            double clipped = Math.max(-1, Math.min(1, earlyTail));
            steps++;
            early += clipped;
            earlyByHeight += height * height * clipped;
            earlySquares += clipped * clipped;
            late += Math.max(-1, Math.min(1, lateTail));
        }

        boolean arePresent(double share) {
            return early > share * steps && early > SUGGESTIVE_Z * Math.sqrt(earlySquares);
        }
    }

    private final int lag;
    private final double size;
    private final int settled;
    private final Tails up = new Tails();
    private final Tails down = new Tails();

    /** A step is a change of more than {@code size} standard deviations; its tail must be over in {@code settled} lags. */
    Steps(int lag, double size, int settled) {
        this.settled = settled * lag;
        this.lag = lag;
        this.size = size;
    }

    int lag() {
        return lag;
    }

    /** Takes the changes over the lag along one trace, and their standard deviation between the steps. */
    void add(double[] changes, double spread) {
        int end = changes.length - settled;
        for (int from = settled; from < end; ) {
            double sign = Math.signum(changes[from]);
            int to = from;
            while (to < end && sign * changes[to] > size * spread) {
                to++;
            }
            if (to > from) {
                double height = Arrays.stream(changes, from, to).sum();
                (sign > 0 ? up : down).add(height, tail(changes, from, to, lag), tail(changes, from, to, settled));
            }
            from = Math.max(to, from + 1);
        }
    }

    /** The change at a distance after a step, less the one before it, weighted towards its steepest part. */
    private static double tail(double[] changes, int from, int to, int distance) {
        double scale = Math.abs(changes[from]);
        double sum = 0;
        double weights = 0;
        for (int t = from; t < to; t++) {
            double change = changes[t] / scale;
            double cube = change * change * change;
            sum += cube * (changes[t + distance] - changes[t - distance]) / scale;
            weights += cube * change;
        }
        return sum / weights;
    }

    /** Whether one direction has more steps than chance allows. */
    boolean advance() {
        return Math.abs(up.steps - down.steps) > SIGNIFICANT_Z * Math.sqrt(up.steps + down.steps);
    }

    /** Whether the steps of both directions end in a short tail of more than this share of their height. */
    boolean haveTails(double share) {
        double early = up.early + down.early;
        // Flickers that herald a slow jump have a tail as well, but the jump itself, which outweighs them, has none.
        return up.earlyByHeight + down.earlyByHeight > 0
                && up.arePresent(share)
                && down.arePresent(share)
                && early > SIGNIFICANT_Z * Math.sqrt(up.earlySquares + down.earlySquares)
                && up.late + down.late < early / 2;
    }
}
