package org.timearrow.correction.strategyone.model;

import java.util.Arrays;
import java.util.Optional;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** Turns a generator per sample into rates per unit of time. */
public interface SampleClock {
    /** The samples per unit of time in each state. */
    double[] sampleRates(Channel channel, double[][] generator);

    /** The clock as it reads without one block of the recording. */
    default SampleClock without(int block) {
        return this;
    }

    default double[][] rates(Channel channel, double[][] generator) {
        return PairModel.weighted(sampleRates(channel, generator), generator);
    }

    record Frames(double interval) implements SampleClock {
        @Override
        public double[] sampleRates(Channel channel, double[][] generator) {
            return constant(generator.length, 1 / interval);
        }
    }

    /**
     * Photons whose rate may depend on the state. That changes the rates, but not the entropy production, which is the
     * entropy per photon times the mean photon rate.
     *
     * @param sums the time waited for photons of each colour, and last the number of waits
     * @param blocks the same for each block
     */
    record Photons(double[] sums, double[][] blocks) implements SampleClock {
        @Override
        public double[] sampleRates(Channel channel, double[][] generator) {
            return brightness(channel, generator).orElseGet(() -> constant(generator.length, meanRate()));
        }

        public double meanRate() {
            return sums[sums.length - 1] / Arrays.stream(waits()).sum();
        }

        /** The waits by colour are u T R, where u is the time spent in each state. Empty if some u is not positive. */
        public Optional<double[]> brightness(Channel channel, double[][] generator) {
            double[][] inverseStep = Matrices.add(Matrices.identity(generator.length), -1, generator);
            double[] time = Matrices.multiply(Matrices.multiply(waits(), channel.inverse()), inverseStep);
            double photons = meanRate() * Arrays.stream(time).sum();
            double[] share = Generators.stationary(generator);
            double[] rates = new double[time.length];
            Arrays.setAll(rates, state -> photons * share[state] / time[state]);
            return Arrays.stream(time).allMatch(spent -> spent > 0) ? Optional.of(rates) : Optional.empty();
        }

        private double[] waits() {
            return Arrays.copyOf(sums, sums.length - 1);
        }

        @Override
        public SampleClock without(int block) {
            double[] rest = new double[sums.length];
            Arrays.setAll(rest, column -> sums[column] - blocks[block][column]);
            return new Photons(rest, blocks);
        }
    }

    private static double[] constant(int states, double rate) {
        double[] rates = new double[states];
        Arrays.fill(rates, rate);
        return rates;
    }
}
