package org.timearrow.api.process;

import org.timearrow.api.data.Layout;

/** A linear diffusion filmed with the interval and exposure of the layout, plus white Gaussian noise. Immutable. */
public final class GaussianLaw implements Law {
    private final Layout layout;
    private final LinearDiffusion equation;
    private final double noise;

    private GaussianLaw(Layout layout, LinearDiffusion equation, double noise) {
        this.layout = layout;
        this.equation = equation;
        this.noise = noise;
    }

    /** The diffusion filmed without noise. */
    public static GaussianLaw of(Layout layout, LinearDiffusion equation) {
        return new GaussianLaw(layout, equation, 0);
    }

    /** This law with further independent noise of the given standard deviation in each coordinate. */
    public GaussianLaw plusNoise(double sigma) {
        return new GaussianLaw(layout, equation, Math.hypot(noise, sigma));
    }

    @Override
    public Layout layout() {
        return layout;
    }

    /** The hidden process. */
    public LinearDiffusion equation() {
        return equation;
    }

    /** The standard deviation of the localisation error in each coordinate. */
    public double noise() {
        return noise;
    }
}
