package org.timearrow.api.estimate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.timearrow.api.Matrix;

/** What an estimator may know besides the recording. It never includes the model. Immutable. */
public final class EstimationContext {
    private final long seed;
    private final Optional<Matrix> errorMatrix;
    private final OptionalDouble temperature;
    private final DoubleConsumer listener;
    private final boolean byMolecule;

    private EstimationContext(
            long seed,
            Optional<Matrix> errorMatrix,
            OptionalDouble temperature,
            DoubleConsumer listener,
            boolean byMolecule) {
        this.byMolecule = byMolecule;
        this.listener = listener;
        this.temperature = temperature;
        this.seed = seed;
        this.errorMatrix = errorMatrix;
    }

    /** A context with nothing but a seed. */
    public static EstimationContext of(long seed) {
        return new EstimationContext(seed, Optional.empty(), OptionalDouble.empty(), share -> {}, false);
    }

    /** A copy in which the error matrix is known. */
    public EstimationContext withErrorMatrix(Matrix errors) {
        return new EstimationContext(seed, Optional.of(errors), temperature, listener, byMolecule);
    }

    /**
     * A copy in which the temperature is known.
     *
     * @since 0.2
     */
    public EstimationContext withTemperature(double kelvin) {
        return new EstimationContext(seed, errorMatrix, OptionalDouble.of(kelvin), listener, byMolecule);
    }

    /**
     * A copy that asks for the arrow of time of each molecule.
     *
     * @since 0.2
     */
    public EstimationContext byMolecule() {
        return new EstimationContext(seed, errorMatrix, temperature, listener, true);
    }

    /**
     * Whether the arrow of time of each molecule is wanted, as it is for measured data. The held-out driver sees to it.
     *
     * @since 0.2
     */
    public boolean isByMolecule() {
        return byMolecule;
    }

    /**
     * The temperature of the sample in kelvin, if the user gave it.
     *
     * @since 0.2
     */
    public OptionalDouble temperature() {
        return temperature;
    }

    /** The only source of randomness that an estimator may use. */
    public long seed() {
        return seed;
    }

    /** P(observed symbol | true state), row = state, if the scenario states it. Lower bounds do not use it. */
    public Optional<Matrix> errorMatrix() {
        return errorMatrix;
    }

    /**
     * A copy that passes on what {@link #progress} is told, from any thread.
     *
     * @since 0.2
     */
    public EstimationContext withProgress(DoubleConsumer shares) {
        return new EstimationContext(seed, errorMatrix, temperature, shares, byMolecule);
    }

    /**
     * Tells a waiting user that about this share of the work is done, from 0 to 1.
     *
     * @since 0.2
     */
    public void progress(double share) {
        listener.accept(share);
    }
}
