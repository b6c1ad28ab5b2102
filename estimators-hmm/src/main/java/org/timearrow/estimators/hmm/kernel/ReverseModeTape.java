package org.timearrow.estimators.hmm.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.numerics.linear.Matrices;

/**
 * Products of small non-negative matrices, recorded so that a gradient can be carried back through them. A node is a
 * matrix with row sums of at most 1 times a scale that is kept as a logarithm, so no product underflows. Gradients
 * refer to the scaled matrices.
 *
 * <p>This is reverse-mode automatic differentiation (Griewank and Walther, Evaluating Derivatives, 2008), with whole
 * matrices for nodes.
 */
public final class ReverseModeTape {
    private static final double LOG_2 = Math.log(2);

    /** At a norm of at most 1/16, the first term left out of the exponential series is below 1e-16. */
    private static final int SERIES_TERMS = 8;

    private final int states;
    private final int size;
    private final List<Runnable> rewinds = new ArrayList<>();
    private double[] values;
    private double[] logScales = new double[128];
    private double[] gradients = new double[0];
    private int nodes;

    public ReverseModeTape(int states) {
        this.states = states;
        size = states * states;
        values = new double[logScales.length * size];
    }

    public int nodes() {
        return nodes;
    }

    public double logScale(int node) {
        return logScales[node];
    }

    /** The matrices from this node on, flat, with rows and columns padded with zeros to the stride. */
    public double[] table(int first, int stride) {
        double[] table = new double[(nodes - first) * stride * stride];
        for (int node = first; node < nodes; node++) {
            for (int i = 0; i < states; i++) {
                System.arraycopy(
                        values, node * size + i * states, table, ((node - first) * stride + i) * stride, states);
            }
        }
        return table;
    }

    /** A matrix taken as it is. */
    public int input(double[][] matrix) {
        int node = add(0);
        for (int i = 0; i < states; i++) {
            System.arraycopy(matrix[i], 0, values, node * size + i * states, states);
        }
        return node;
    }

    public int product(int left, int right) {
        int node = add(logScales[left] + logScales[right]);
        multiply(left, right, node);
        double factor = normalise(node);
        rewinds.add(() -> rewindProduct(left, right, node, factor));
        return node;
    }

    /** The product entry by entry. Rewinding adds to {@code counts} how often each entry was used. */
    public int weighted(int source, double[] weights, double[] counts) {
        int node = add(logScales[source]);
        for (int k = 0; k < size; k++) {
            values[node * size + k] = values[source * size + k] * weights[k];
        }
        double factor = normalise(node);
        rewinds.add(() -> {
            for (int k = 0; k < size; k++) {
                double gradient = gradients[node * size + k];
                gradients[source * size + k] += gradient * weights[k] * factor;
                counts[k] += gradient * values[node * size + k];
            }
        });
        return node;
    }

    /** The sum with a matrix that is not scaled. Rewinding writes the gradient with respect to that matrix. */
    public int plus(int source, double[] addend, double[] addendGradient) {
        int node = add(logScales[source]);
        double inverse = Math.exp(-logScales[source]);
        for (int k = 0; k < size; k++) {
            values[node * size + k] = values[source * size + k] + addend[k] * inverse;
        }
        double factor = normalise(node);
        rewinds.add(() -> {
            for (int k = 0; k < size; k++) {
                gradients[source * size + k] += gradients[node * size + k] * factor;
                addendGradient[k] = gradients[node * size + k] * factor * inverse;
            }
        });
        return node;
    }

    public int power(int base, long exponent) {
        if (exponent == 1) {
            return base;
        }
        int half = power(base, exponent / 2);
        int square = product(half, half);
        return exponent % 2 == 0 ? square : product(square, base);
    }

    /** exp(generator × time) of an input whose rows sum to at most 0, by uniformisation: nothing is subtracted. */
    public int exponential(int generator, double time) {
        double fastest = 0;
        for (int i = 0; i < states; i++) {
            fastest = Math.max(fastest, -values[generator * size + i * (states + 1)]);
        }
        int halvings = Math.max(0, Math.getExponent(fastest * time) + 5);
        double step = Math.scalb(time, -halvings);
        int shifted = shifted(generator, fastest, step);
        int result = input(Matrices.identity(states));
        for (int order = SERIES_TERMS; order > 0; order--) {
            result = hornerStep(shifted, result, 1.0 / order);
        }
        logScales[result] = -fastest * step;
        for (int i = 0; i < halvings; i++) {
            result = product(result, result);
        }
        return result;
    }

    /** Carries the gradient with respect to a {@link #table} back to every earlier node. */
    public void rewind(int first, int stride, double[] tableGradient) {
        gradients = new double[nodes * size];
        for (int node = first; node < nodes; node++) {
            for (int i = 0; i < states; i++) {
                int row = ((node - first) * stride + i) * stride;
                System.arraycopy(tableGradient, row, gradients, node * size + i * states, states);
            }
        }
        for (int i = rewinds.size() - 1; i >= 0; i--) {
            rewinds.get(i).run();
        }
    }

    /** The gradient with respect to an input, after {@link #rewind}. */
    public double[][] gradient(int input) {
        double[][] result = new double[states][states];
        for (int i = 0; i < states; i++) {
            System.arraycopy(gradients, input * size + i * states, result[i], 0, states);
        }
        return result;
    }

    /** (source + shift × identity) × factor. */
    private int shifted(int source, double shift, double factor) {
        int node = add(0);
        for (int k = 0; k < size; k++) {
            values[node * size + k] = (values[source * size + k] + (k % (states + 1) == 0 ? shift : 0)) * factor;
        }
        rewinds.add(() -> {
            for (int k = 0; k < size; k++) {
                gradients[source * size + k] += gradients[node * size + k] * factor;
            }
        });
        return node;
    }

    /** identity + factor × left × right. */
    private int hornerStep(int left, int right, double factor) {
        int node = add(0);
        multiply(left, right, node);
        scale(node, factor);
        for (int i = 0; i < states; i++) {
            values[node * size + i * (states + 1)] += 1;
        }
        rewinds.add(() -> rewindProduct(left, right, node, factor));
        return node;
    }

    private int add(double logScale) {
        if (nodes == logScales.length) {
            logScales = Arrays.copyOf(logScales, 2 * nodes);
            values = Arrays.copyOf(values, 2 * nodes * size);
        }
        logScales[nodes] = logScale;
        return nodes++;
    }

    private void multiply(int left, int right, int target) {
        double[] v = values;
        for (int i = 0; i < states; i++) {
            int row = left * size + i * states;
            for (int j = 0; j < states; j++) {
                double sum = 0;
                for (int k = 0; k < states; k++) {
                    sum += v[row + k] * v[right * size + k * states + j];
                }
                v[target * size + i * states + j] = sum;
            }
        }
    }

    private void rewindProduct(int left, int right, int node, double factor) {
        double[] v = values;
        double[] g = gradients;
        for (int i = 0; i < states; i++) {
            int row = node * size + i * states;
            for (int k = 0; k < states; k++) {
                int at = left * size + i * states + k;
                int other = right * size + k * states;
                double weight = v[at] * factor;
                double sum = 0;
                for (int j = 0; j < states; j++) {
                    sum += g[row + j] * v[other + j];
                    g[other + j] += weight * g[row + j];
                }
                g[at] += sum * factor;
            }
        }
    }

    /** Brings the largest row sum into [1/2, 1) by a power of two, and returns that factor. */
    private double normalise(int node) {
        double largest = Double.MIN_NORMAL;
        for (int row = node * size; row < (node + 1) * size; row += states) {
            double sum = 0;
            for (int j = 0; j < states; j++) {
                sum += values[row + j];
            }
            largest = Math.max(largest, sum);
        }
        int exponent = Math.getExponent(largest) + 1;
        double factor = Math.scalb(1.0, -exponent);
        scale(node, factor);
        logScales[node] += exponent * LOG_2;
        return factor;
    }

    private void scale(int node, double factor) {
        for (int k = node * size; k < (node + 1) * size; k++) {
            values[k] *= factor;
        }
    }
}
