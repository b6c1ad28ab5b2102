package org.timearrow.numerics.linear;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Properties of the generator of a Markov chain, row = from. Only the off-diagonal entries are read, so a transition
 * matrix serves as the generator of a discrete-time chain.
 *
 * @since 0.2
 */
public final class Generators {
    /** Series terms beyond the longest shortest path, so that the rarest transitions keep their relative accuracy. */
    private static final int EXTRA_TERMS = 18;

    /** Paths longer than this have probabilities far below any that data or a result could show. */
    private static final int LONGEST_PATH = 60;

    private Generators() {}

    /** The generator with these off-diagonal rates: its rows sum to 0. */
    public static double[][] fromRates(double[][] rates) {
        double[][] generator = Matrices.copy(rates);
        for (int i = 0; i < rates.length; i++) {
            generator[i][i] = -escapeRate(rates, i);
        }
        return generator;
    }

    /** The total rate out of a state. */
    public static double escapeRate(double[][] rates, int state) {
        double sum = 0;
        for (int j = 0; j < rates.length; j++) {
            sum += j == state ? 0 : rates[state][j];
        }
        return sum;
    }

    /** Which states can be reached from the given one, itself included. */
    public static boolean[] reachable(double[][] rates, int start) {
        boolean[] seen = new boolean[rates.length];
        seen[start] = true;
        Deque<Integer> open = new ArrayDeque<>();
        open.add(start);
        while (!open.isEmpty()) {
            double[] row = rates[open.remove()];
            for (int j = 0; j < row.length; j++) {
                if (row[j] > 0 && !seen[j]) {
                    seen[j] = true;
                    open.add(j);
                }
            }
        }
        return seen;
    }

    /** Whether every state can be reached from every other. */
    public static boolean isIrreducible(double[][] rates) {
        boolean[] forward = reachable(rates, 0);
        boolean[] backward = reachable(Matrices.transpose(rates), 0);
        for (int i = 0; i < rates.length; i++) {
            if (!forward[i] || !backward[i]) {
                return false;
            }
        }
        return true;
    }

    /**
     * The steady state of an irreducible chain, by Grassmann–Taksar–Heyman elimination. It never subtracts, so it stays
     * accurate however stiff the rates are. Cost: n³/3.
     */
    public static double[] stationary(double[][] rates) {
        int size = rates.length;
        double[][] a = Matrices.copy(rates);
        for (int last = size - 1; last > 0; last--) {
            double escape = 0;
            for (int j = 0; j < last; j++) {
                escape += a[last][j];
            }
            if (!(escape > 0)) {
                throw new IllegalArgumentException("the chain is not irreducible");
            }
            for (int i = 0; i < last; i++) {
                double share = a[i][last] / escape;
                a[i][last] = share;
                if (share != 0) {
                    for (int j = 0; j < last; j++) {
                        a[i][j] += share * a[last][j];
                    }
                }
            }
        }
        double[] weights = new double[size];
        weights[0] = 1;
        for (int j = 1; j < size; j++) {
            double sum = 0;
            for (int i = 0; i < j; i++) {
                sum += weights[i] * a[i][j];
            }
            weights[j] = sum;
            // Normalising as we go keeps a long downhill chain from overflowing.
            for (int i = 0; i <= j; i++) {
                weights[i] /= 1 + sum;
            }
        }
        return weights;
    }

    /** The entropy production rate Σ (flux − reverse flux) ln(flux / reverse flux); infinite with a one-way edge. */
    public static double entropyProduction(double[][] rates) {
        double[] occupancy = stationary(rates);
        double sum = 0;
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < i; j++) {
                double forward = occupancy[i] * rates[i][j];
                double backward = occupancy[j] * rates[j][i];
                // Fluxes equal up to rounding are equal, so that detailed balance reads exactly 0.
                if (Math.abs(forward - backward) > 1e-13 * (forward + backward)) {
                    sum += (forward - backward) * Math.log(forward / backward);
                }
            }
        }
        return sum;
    }

    /** The mean time between transitions in the steady state. */
    public static double meanDwell(double[][] rates) {
        double[] occupancy = stationary(rates);
        double traffic = 0;
        for (int i = 0; i < rates.length; i++) {
            traffic += occupancy[i] * escapeRate(rates, i);
        }
        return 1 / traffic;
    }

    /**
     * exp(generator × time), by uniformisation and squaring. All terms are positive, so tiny probabilities keep their
     * relative accuracy.
     */
    public static double[][] propagator(double[][] rates, double time) {
        int size = rates.length;
        double[][] shifted = fromRates(rates);
        double fastest = 0;
        for (int i = 0; i < size; i++) {
            fastest = Math.max(fastest, -shifted[i][i]);
        }
        for (int i = 0; i < size; i++) {
            shifted[i][i] += fastest;
        }
        int halvings = Matrices.halvings(fastest * time);
        double[][] step = Matrices.scale(shifted, Math.scalb(time, -halvings));
        double[][] result = normalised(Matrices.series(step, EXTRA_TERMS + Math.min(size, LONGEST_PATH)));
        for (int i = 0; i < halvings; i++) {
            result = normalised(Matrices.multiply(result, result));
        }
        return result;
    }

    private static double[][] normalised(double[][] rows) {
        for (double[] row : rows) {
            double sum = Matrices.sum(row);
            for (int j = 0; j < row.length; j++) {
                row[j] /= sum;
            }
        }
        return rows;
    }
}
