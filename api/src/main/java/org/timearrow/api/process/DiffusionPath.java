package org.timearrow.api.process;

/** One realisation of a {@link DiffusionDynamics}, drawn step by step. */
public interface DiffusionPath {
    /** Moves on by a positive duration and writes the position at its end. */
    void advance(double duration, double[] position);

    /** Moves on by a positive duration and writes the position averaged over it. */
    void average(double duration, double[] position);

    /**
     * The force along the first coordinate in kBT for each unit of length, taken as the latest position was: at the end
     * or as an average. It is asked only if the dynamics {@linkplain DiffusionDynamics#hasForce() has one}.
     *
     * @since 0.2
     */
    default double force() {
        throw new UnsupportedOperationException("this path does not know its force");
    }
}
