package org.timearrow.api.process;

/** One realisation of a {@link JumpDynamics}, drawn dwell by dwell. */
@FunctionalInterface
public interface JumpPath {
    /**
     * Fills both arrays, which have one length, with the next dwells. The very first duration is what remains of the
     * dwell in progress at time 0. The dwells must not depend on the length of the arrays.
     */
    void next(int[] states, double[] durations);
}
