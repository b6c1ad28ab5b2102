package org.timearrow.numerics.heldout;

import java.util.Arrays;
import java.util.List;

/** The weighted sums over the held-out windows of one unit, or of several. */
final class UnitScore {
    /** Critics are clipped here, on both sides alike, so that exp(−f) cannot overflow. */
    private static final int LARGEST_CRITIC = 30;

    private static final int BINS_PER_NAT = 4;

    private final double[] weightByCritic = new double[LARGEST_CRITIC * BINS_PER_NAT + 1];
    private double critic;
    private double score;
    private double time;

    static UnitScore sum(List<UnitScore> parts) {
        UnitScore sum = new UnitScore();
        for (UnitScore part : parts) {
            sum.critic += part.critic;
            sum.score += part.score;
            sum.time += part.time;
            Arrays.setAll(sum.weightByCritic, bin -> sum.weightByCritic[bin] + part.weightByCritic[bin]);
        }
        return sum;
    }

    static double clipped(double value) {
        return Math.max(-LARGEST_CRITIC, Math.min(LARGEST_CRITIC, value));
    }

    void add(double value, double covered, double weight) {
        double clipped = clipped(value);
        critic += weight * clipped;
        score += weight * HeldOutScore.term(clipped);
        time += weight * covered;
        if (clipped > 0) {
            weightByCritic[(int) (clipped * BINS_PER_NAT + 0.5)] += weight;
        }
    }

    /** Σ f. */
    double critic() {
        return critic;
    }

    /** Σ f + 1 − exp(−f). */
    double score() {
        return score;
    }

    double time() {
        return time;
    }

    /**
     * What one more reversed window could take from the score. The reverse of a window with critic f costs exp(f), but
     * it cannot discredit more windows than were seen with such a critic.
     */
    double costOfUnseenReversal() {
        double cost = 0;
        double above = 0;
        for (int bin = weightByCritic.length - 1; bin > 0; bin--) {
            above += weightByCritic[bin];
            cost = Math.max(cost, Math.min(above, Math.expm1((double) bin / BINS_PER_NAT)));
        }
        return cost;
    }
}
