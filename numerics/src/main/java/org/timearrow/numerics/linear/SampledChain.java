package org.timearrow.numerics.linear;

import org.timearrow.api.process.HiddenMarkovLaw;

/**
 * The hidden state from one sample to the next, which is itself a Markov chain.
 *
 * @param transition the probability of each state at the next sample, row = from
 * @param occupancy the probability of each state at a sample
 * @param meanInterval the mean time between samples
 * @since 0.2
 */
public record SampledChain(double[][] transition, double[] occupancy, double meanInterval) {
    /** The chain at the frames or photons of a law. */
    public static SampledChain of(HiddenMarkovLaw law) {
        double[][] generator = law.chain().generator().toArray();
        if (!law.photonRates().isEmpty()) {
            return atPhotons(
                    generator,
                    law.photonRates().stream().mapToDouble(Double::doubleValue).toArray());
        }
        double interval = law.layout().interval();
        double[][] transition = law.chain().discreteTime()
                ? power(Matrices.add(generator, 1, Matrices.identity(generator.length)), Math.round(interval))
                : Generators.propagator(generator, interval);
        return new SampledChain(transition, Generators.stationary(generator), interval);
    }

    /** With M = diag(photon rates), T = (M − K)⁻¹ M, and bright states are seen in proportion to their rate. */
    private static SampledChain atPhotons(double[][] generator, double[] photonRates) {
        int size = generator.length;
        double[] occupancy = Generators.stationary(generator);
        double meanRate = Matrices.dot(occupancy, photonRates);
        double[][] emission = new double[size][size];
        for (int i = 0; i < size; i++) {
            emission[i][i] = photonRates[i];
            occupancy[i] *= photonRates[i] / meanRate;
        }
        return new SampledChain(
                Matrices.solve(Matrices.add(emission, -1, generator), emission), occupancy, 1 / meanRate);
    }

    private static double[][] power(double[][] base, long exponent) {
        double[][] result = Matrices.identity(base.length);
        double[][] square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = Matrices.multiply(result, square);
            }
            square = Matrices.multiply(square, square);
        }
        return result;
    }
}
