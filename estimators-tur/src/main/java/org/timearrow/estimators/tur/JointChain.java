package org.timearrow.estimators.tur;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.timearrow.api.Edges;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.linear.SampledChain;

/**
 * The Markov chain on (hidden state, latest symbol), numbered state × symbols + symbol, in which a current among
 * symbols is an ordinary current. Its cumulants are the first two derivatives of the top eigenvalue of the tilted
 * generator, taken by perturbation theory: one linear system, whatever the size.
 */
final class JointChain {
    /** A jump that carries less than this share of the traffic cannot matter, and its flux is mostly rounding. */
    private static final double NEGLIGIBLE = 1e-13;

    /** Makes the covariance invertible, although currents that form no cycle have no variance. */
    private static final double RIDGE = 1e-11;

    /** The rate, or in discrete time the probability, of the moves that show a new symbol. */
    private final double[][] shown;

    /** The symbol of each joint state. */
    private final int[] symbolOf;

    private final int symbols;

    /** The duration of a step, or 0 in continuous time. */
    private final double step;

    /** c 1 1ᵀ − generator, which is invertible and acts as minus the generator on vectors that sum to 0. */
    private final double[][] system;

    private final double[] occupancy;

    private JointChain(double[][] shown, double[][] hidden, int symbols, double step) {
        this.shown = shown;
        this.symbols = symbols;
        this.step = step;
        int size = shown.length;
        symbolOf = IntStream.range(0, size).map(joint -> joint % symbols).toArray();
        system = Matrices.scale(Generators.fromRates(Matrices.add(shown, 1, hidden)), -1);
        double[] shift = new double[size];
        Arrays.fill(shift, Matrices.norm(system) / size);
        for (double[] row : system) {
            Arrays.setAll(row, column -> row[column] + shift[column]);
        }
        // Elimination of the generator alone would stumble over the joint states that never occur.
        occupancy = Matrices.solve(Matrices.transpose(system), shift);
    }

    /** The chain behind the symbols of a law. */
    static JointChain of(HiddenMarkovLaw law) {
        boolean photons = !law.photonRates().isEmpty();
        double[][] moves = photons
                ? law.chain().generator().toArray()
                : SampledChain.of(law).transition();
        double[][] errors = law.errorMatrix().toArray();
        int symbols = errors[0].length;
        int size = moves.length * symbols;
        double[][] shown = new double[size][size];
        double[][] hidden = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int state = from / symbols;
                int next = to / symbols;
                double reading = errors[next][to % symbols];
                if (!photons) {
                    shown[from][to] = moves[state][next] * reading;
                } else if (state == next) {
                    shown[from][to] = law.photonRates().get(state) * reading;
                } else if (from % symbols == to % symbols) {
                    hidden[from][to] = moves[state][next];
                }
            }
        }
        return new JointChain(shown, hidden, symbols, photons ? 0 : law.layout().interval());
    }

    /** The hidden chain itself, with every jump seen. */
    static JointChain of(MarkovChain chain) {
        int states = chain.states();
        return new JointChain(
                chain.generator().toArray(), new double[states][states], states, chain.discreteTime() ? 1 : 0);
    }

    /** The cumulants of a current. A mean or a variance that is only rounding is 0. */
    Cumulants cumulants(Jumps current) {
        double time = step == 0 ? 1 : step;
        Moments moments = moments(List.of(current));
        double mean = moments.means()[0];
        double variance = moments.covariance()[0][0];
        double rounding = NEGLIGIBLE * moments.activity()[0];
        return new Cumulants(
                Math.abs(mean) > rounding ? mean / time : 0, variance > 1e3 * rounding ? variance / time : 0);
    }

    /** The current with the largest mean² / variance. */
    Jumps bestCurrent() {
        double[][] flux = symbolFlux();
        ToDoubleFunction<Edges.Edge> traffic = edge -> flux[edge.from()][edge.to()] + flux[edge.to()][edge.from()];
        double least = NEGLIGIBLE
                * Jumps.allEdges(symbols).stream().mapToDouble(traffic).sum();
        List<Edges.Edge> edges = Jumps.allEdges(symbols).stream()
                .filter(edge -> traffic.applyAsDouble(edge) > least)
                .toList();
        if (edges.isEmpty()) {
            return Jumps.ring(symbols);
        }
        Moments moments = moments(
                edges.stream().map(edge -> Jumps.along(List.of(edge), symbols)).toList());
        for (int k = 0; k < edges.size(); k++) {
            moments.covariance()[k][k] += RIDGE * moments.activity()[k];
        }
        return Jumps.optimised(edges, Optimum.weights(moments.means(), moments.covariance(), 0), symbols);
    }

    private double[][] symbolFlux() {
        double[][] flux = new double[symbols][symbols];
        for (int from = 0; from < shown.length; from++) {
            for (int to = 0; to < shown.length; to++) {
                flux[symbolOf[from]][symbolOf[to]] += occupancy[from] * shown[from][to];
            }
        }
        return flux;
    }

    /** @param activity the variance that each current would have if its jumps were independent */
    private record Moments(double[] means, double[][] covariance, double[] activity) {}

    private Moments moments(List<Jumps> currents) {
        int count = currents.size();
        double[][] arriving = new double[count][shown.length];
        double[][] leaving = new double[count][shown.length];
        double[] means = new double[count];
        for (int k = 0; k < count; k++) {
            tilt(currents.get(k), arriving[k], leaving[k]);
            double mean = Matrices.dot(occupancy, leaving[k]);
            means[k] = mean;
            for (int joint = 0; joint < shown.length; joint++) {
                arriving[k][joint] -= mean * occupancy[joint];
                leaving[k][joint] -= mean;
            }
        }
        // What one current's jump changes in the expected future sum of another.
        double[][] echo = Matrices.multiply(arriving, Matrices.solve(system, Matrices.transpose(leaving)));
        double[][] covariance = simultaneous(currents);
        double[] activity = new double[count];
        Arrays.setAll(activity, k -> covariance[k][k]);
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                covariance[a][b] += echo[a][b] + echo[b][a] - (step == 0 ? 0 : means[a] * means[b]);
            }
        }
        return new Moments(means, covariance, activity);
    }

    /** The first derivative of the tilted generator, applied to the occupancy from the left and to 1 from the right. */
    private void tilt(Jumps current, double[] arriving, double[] leaving) {
        for (int from = 0; from < shown.length; from++) {
            for (int to = 0; to < shown.length; to++) {
                double tilted = shown[from][to] * current.weight(symbolOf[from], symbolOf[to]);
                arriving[to] += occupancy[from] * tilted;
                leaving[from] += tilted;
            }
        }
    }

    /** Its second derivative between the two: Σ flux × weight × weight. */
    private double[][] simultaneous(List<Jumps> currents) {
        double[][] flux = symbolFlux();
        double[][] weights = currents.stream().map(Jumps::weights).toArray(double[][]::new);
        double[][] weighted = Matrices.transpose(weights);
        for (int cell = 0; cell < weighted.length; cell++) {
            double through = flux[cell / symbols][cell % symbols];
            weighted[cell] = Arrays.stream(weighted[cell])
                    .map(weight -> weight * through)
                    .toArray();
        }
        return Matrices.multiply(weights, weighted);
    }
}
