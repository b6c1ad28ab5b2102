package org.timearrow.estimators.hmm.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.timearrow.estimators.hmm.data.Parts;
import org.timearrow.estimators.hmm.data.Tasks;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.Pass;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** The likelihood of hidden Markov models for some data, and its gradient. */
public record Likelihood(EmissionModel emissionModel, Tokens tokens, SpareTables spare) {
    /** Clearing a new trail for each evaluation would cost a tenth of the pass. */
    private static final ThreadLocal<double[]> TRAIL = ThreadLocal.withInitial(() -> new double[0]);

    private record Sums(double logLikelihood, double[] table, double[] start) {}

    public Likelihood(EmissionModel emissionModel, Tokens tokens) {
        this(emissionModel, tokens, new SpareTables());
    }

    /** For pieces of any length. Long ones are cut, so that threads can share them and a trail fits in the cache. */
    public static Likelihood of(EmissionModel emissionModel, List<char[]> pieces) {
        List<char[]> cut = new ArrayList<>();
        for (char[] piece : pieces) {
            int from = 0;
            while (from < piece.length) {
                int length = Parts.firstLength(piece.length - from, Tokens.LONGEST_PIECE);
                char[] part = length == piece.length ? piece : Arrays.copyOfRange(piece, from, from + length);
                part[0] = (char) emissionModel.opening(part[0]);
                cut.add(part);
                from += length;
            }
        }
        return new Likelihood(emissionModel, Tokens.of(cut));
    }

    /** The E step: one forward and one backward pass, with batches in parallel and summed in order. */
    public Score score(HiddenModel model) {
        ReverseModeTape tape = new ReverseModeTape(model.states());
        EmissionModel.Steps steps = emissionModel.steps(model, tape, tokens.vocabulary());
        int first = tape.nodes() - tokens.vocabulary();
        tokens.phrases().forEach(halves -> tape.product(first + halves.left(), first + halves.right()));
        Pass pass = Pass.of(model.states());
        double[] table = tape.table(first, pass.stride());
        List<Sums> parts = Tasks.map(tokens.batches(), batch -> run(pass, batch, table, steps.start()));
        Sums sums = total(parts);

        Score score = new Score(model.parameters().length);
        score.logLikelihood = sums.logLikelihood();
        for (int node = first; node < tape.nodes(); node++) {
            score.logLikelihood += tokens.count(node - first) * tape.logScale(node);
        }
        tape.rewind(first, pass.stride(), sums.table());
        parts.forEach(part -> spare.giveBack(part.table()));
        scoreRates(model, steps.feedback().apply(sums.start(), score), score);
        return score;
    }

    /** One EM iteration, which is also the first step of a climb by {@link Lbfgs}. Levels and widths take a scoring step. */
    public HiddenModel emStep(HiddenModel model) {
        Score score = score(model);
        double[] next = model.parameters().clone();
        Arrays.setAll(next, k -> next[k] + score.gain[k] * score.gradient[k]);
        return model.with(next);
    }

    /** The likelihood of some of the pieces, for one evaluation. */
    public Likelihood on(List<char[]> pieces) {
        return new Likelihood(emissionModel, Tokens.once(pieces), spare);
    }

    /** The likelihood of evenly spread pieces that take about this many steps of the pass. */
    public Likelihood thinned(long steps) {
        long samples = tokens.samples() * steps / tokens.steps();
        return samples >= tokens.samples()
                ? this
                : new Likelihood(emissionModel, Tokens.of(Tokens.thinned(tokens.pieces(), samples)));
    }

    private Sums run(Pass pass, List<char[]> batch, double[] table, double[] start) {
        double[] tableGradient = spare.take(table.length);
        double[] startGradient = new double[start.length];
        double logLikelihood = 0;
        for (char[] piece : batch) {
            double[] trail = trail(piece.length * (pass.stride() + 1));
            double[] vector = Arrays.copyOf(start, pass.stride());
            int boosts = pass.forward(piece, table, vector, trail);
            double total = Matrices.sum(vector);
            logLikelihood += Math.log(total) - boosts * Pass.LOG_BOOST;
            Arrays.fill(vector, 0, start.length, 1 / total);
            pass.backward(piece, table, vector, trail, tableGradient);
            addTo(startGradient, vector);
        }
        return new Sums(logLikelihood, tableGradient, startGradient);
    }

    private static double[] trail(int length) {
        if (TRAIL.get().length < length) {
            TRAIL.set(new double[length]);
        }
        return TRAIL.get();
    }

    private static Sums total(List<Sums> parts) {
        Sums first = parts.get(0);
        double logLikelihood = first.logLikelihood();
        for (Sums part : parts.subList(1, parts.size())) {
            logLikelihood += part.logLikelihood();
            addTo(first.table(), part.table());
            addTo(first.start(), part.start());
        }
        return new Sums(logLikelihood, first.table(), first.start());
    }

    private static void addTo(double[] sum, double[] term) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += term[k];
        }
    }

    /** An entry times its gradient is the expected number of such jumps; a generator's diagonal gives the time spent. */
    private static void scoreRates(HiddenModel model, EmissionModel.Gradients gradients, Score score) {
        int states = model.states();
        double[][] rates = model.rates();
        double[][] extra = throughSteadyState(rates, gradients.occupancy());
        for (int i = 0; i < states; i++) {
            double[] jumps = new double[states];
            for (int j = 0; j < states; j++) {
                jumps[j] = rates[i][j] * gradients.rates()[i][j];
                if (!model.discrete() && i != j) {
                    score.rate(i * states + j, rates[i][j], jumps[j], gradients.rates()[i][i], extra[i][j]);
                }
            }
            if (model.discrete()) {
                score.shares(i * states, rates[i], jumps, extra[i]);
            }
        }
    }

    /** The gradient by log k(i,j) that passes through π: π(i) k(i,j) (h(j) − h(i)), where (1π − K) h = gradient. */
    private static double[][] throughSteadyState(double[][] rates, double[] gradient) {
        int states = rates.length;
        double[] occupancy = Generators.stationary(rates);
        double[][] system = Generators.fromRates(rates);
        // Any multiple of 1π gives the same differences; this one keeps slow rates from being lost in rounding.
        double size = Math.max(Matrices.norm(system), 1e-100);
        for (double[] row : system) {
            Arrays.setAll(row, j -> size * occupancy[j] - row[j]);
        }
        double[][] result = new double[states][states];
        try {
            double[] h = Matrices.solve(system, gradient);
            for (int i = 0; i < states; i++) {
                for (int j = 0; j < states; j++) {
                    result[i][j] = occupancy[i] * rates[i][j] * (h[j] - h[i]);
                }
            }
        } catch (SingularMatrixException disconnected) {
            // Rates more than 16 orders apart: the score marks the model as one to step back from.
            Arrays.fill(result[0], Double.NaN);
        }
        return result;
    }
}
