package org.timearrow.api.process;

import java.util.List;
import org.timearrow.api.Matrix;

/**
 * The Langevin equation dx = (velocity + drift · x) dt + √(2 diffusivity) dW, for a column vector x.
 *
 * @param velocity the constant part of the drift
 * @param drift the linear part: zero for free motion, stable for a trap
 * @param diffusivity symmetric and positive definite
 */
public record LinearDiffusion(List<Double> velocity, Matrix drift, Matrix diffusivity) {
    /** Copies the velocity. */
    public LinearDiffusion {
        velocity = List.copyOf(velocity);
    }
}
