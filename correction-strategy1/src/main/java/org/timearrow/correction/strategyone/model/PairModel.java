package org.timearrow.correction.strategyone.model;

import java.util.Arrays;
import java.util.List;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** The pair frequencies J = Rᵀ diag(π) Tⁿ R that a generator predicts, set against those counted at one lag. */
public final class PairModel {
    /** A count added to every cell on both sides, so that a pair that the model forbids costs a finite amount. */
    private static final double BACKGROUND = 1e-3;

    private final Channel channel;
    private final Discretisation discretisation;
    private final Pairs pairs;
    private final double[] observed;
    private final double size;

    public PairModel(Channel channel, Discretisation discretisation, Pairs pairs) {
        this.channel = channel;
        this.discretisation = discretisation;
        this.pairs = pairs;
        observed = Pairs.flat(pairs.frequencies());
        size = pairs.independent();
    }

    public Channel channel() {
        return channel;
    }

    public Discretisation discretisation() {
        return discretisation;
    }

    public Pairs pairs() {
        return pairs;
    }

    /** J, as one row. */
    public double[] predict(double[][] generator) {
        return Pairs.flat(channel.blur(
                weighted(Generators.stationary(generator), discretisation.transition(generator, pairs.lag()))));
    }

    /** Twice the log-likelihood by which the generator falls short of a perfect fit. */
    public double deviance(double[][] generator) {
        double[] predicted = predict(generator);
        double sum = 0;
        for (int cell = 0; cell < observed.length; cell++) {
            sum += deviance(size * observed[cell], size * predicted[cell]);
        }
        return sum;
    }

    /** The Poisson deviance of one count, in a form that stays accurate when the two nearly agree. */
    public static double deviance(double count, double expected) {
        double excess = (Math.max(0, expected) - count) / (count + BACKGROUND);
        return 2 * (count + BACKGROUND) * (excess - Math.log1p(excess));
    }

    /** The model linearised at an irreducible generator. */
    public Tangent tangent(double[][] generator) {
        return new Tangent(generator);
    }

    public static double[][] weighted(double[] weights, double[][] rows) {
        double[][] result = Matrices.copy(rows);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                result[i][j] *= weights[i];
            }
        }
        return result;
    }

    /**
     * Every cell is divided by its Poisson standard deviation. So the dot product of two slopes is Fisher information,
     * and that of a slope with the residual is the gradient of the log-likelihood.
     */
    public final class Tangent {
        private final Propagation propagation;
        private final double[] occupancy;
        /** (c 1 π − K)⁻¹, with which a change E of the generator changes π by π E (c 1 π − K)⁻¹. */
        private final double[][] response;

        private final double[] predicted;
        private final double[] scale;

        private Tangent(double[][] generator) {
            propagation = discretisation.propagation(generator, pairs.lag());
            occupancy = Generators.stationary(generator);
            double[][] steady = new double[generator.length][];
            Arrays.fill(steady, occupancy);
            response = Matrices.inverse(Matrices.add(Matrices.scale(steady, Matrices.norm(generator)), -1, generator));
            predicted = Pairs.flat(channel.blur(weighted(occupancy, propagation.transition())));
            scale = Arrays.stream(predicted)
                    .map(frequency -> size / Math.sqrt(size * Math.max(0, frequency) + BACKGROUND))
                    .toArray();
        }

        public double[] residual() {
            return residual(observed);
        }

        /** The residual of other frequencies than the observed ones. */
        public double[] residual(double[] frequencies) {
            double[] residual = new double[scale.length];
            Arrays.setAll(residual, cell -> scale[cell] * (frequencies[cell] - predicted[cell]));
            return residual;
        }

        public double[][] slopes(List<Rate> rates) {
            return rates.stream().map(this::slope).toArray(double[][]::new);
        }

        private double[] slope(Rate rate) {
            double[] shift = new double[occupancy.length];
            Arrays.setAll(shift, j -> occupancy[rate.from()] * (response[rate.to()][j] - response[rate.donor()][j]));
            double[] slope = Pairs.flat(channel.blur(Matrices.add(
                    weighted(shift, propagation.transition()), 1, weighted(occupancy, propagation.derivative(rate)))));
            for (int cell = 0; cell < slope.length; cell++) {
                slope[cell] *= scale[cell];
            }
            return slope;
        }
    }
}
