package org.timearrow.numerics.molecules;

/**
 * The critic added up over some windows.
 *
 * @param time what those windows cover
 */
public record CriticSum(double critic, double time) {
    public static final CriticSum NONE = new CriticSum(0, 0);

    public CriticSum plus(CriticSum other) {
        return new CriticSum(critic + other.critic, time + other.time);
    }

    double rate() {
        return critic / time;
    }
}
