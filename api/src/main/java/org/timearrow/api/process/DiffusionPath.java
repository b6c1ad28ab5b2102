package org.timearrow.api.process;

/** One realisation of a {@link DiffusionDynamics}, drawn step by step. */
public interface DiffusionPath {
    /** Moves on by a positive duration and writes the position at its end. */
    void advance(double duration, double[] position);

    /** Moves on by a positive duration and writes the position averaged over it. */
    void average(double duration, double[] position);
}
