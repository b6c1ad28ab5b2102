package org.timearrow.estimators.hmm.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.timearrow.estimators.hmm.kernel.Score;
import org.timearrow.numerics.linear.Matrices;

/**
 * Climbs to a maximum by EM with quasi-Newton acceleration: limited-memory BFGS whose first guess at the inverse
 * curvature is the gain of the EM step. It can be paused and resumed, so that several starts can race.
 *
 * <p>The two-loop recursion is Nocedal's (Math. Comp. 35, 773, 1980); taking the EM step for a preconditioned gradient
 * follows Jamshidian and Jennrich (J. R. Stat. Soc. B 59, 569, 1997).
 */
final class Lbfgs {
    private static final int MEMORY = 30;

    /** No parameter, most of which are logarithms, moves further in one step. */
    private static final double LONGEST_MOVE = 1.5;

    /** Plain EM is slower but less apt to leap into a poor basin, so the first steps are its own. */
    private static final int PLAIN_STEPS = 3;

    private static final int MOST_TRIALS = 12;

    /** Gains must stay under the tolerance for this many steps, because one short step proves little. */
    private static final int QUIET_STEPS = 3;

    private record Secant(double[] move, double[] fall, double product) {}

    private record Point(double[] parameters, Score score) {}

    private final Function<double[], Score> function;
    private final List<Secant> secants = new ArrayList<>();
    private Point here;
    private int iterations;
    private boolean converged;

    Lbfgs(Function<double[], Score> function, double[] start) {
        this.function = function;
        here = new Point(start, function.apply(start));
    }

    double[] parameters() {
        return here.parameters();
    }

    Score score() {
        return here.score();
    }

    int iterations() {
        return iterations;
    }

    /** Whether the last {@link #climb} ended because nothing more was to be gained. */
    boolean converged() {
        return converged;
    }

    /** Steps until the gains fall below the tolerance, or the iterations since the start reach the limit. */
    void climb(int limit, double tolerance) {
        converged = false;
        int quiet = 0;
        while (!converged && iterations < limit && Double.isFinite(score().objective())) {
            iterations++;
            double[] direction = direction();
            double promised = Matrices.dot(direction, score().gradient);
            Point next = search(direction);
            if (next == null && secants.isEmpty()) {
                converged = promised < tolerance;
                return;
            }
            if (next == null) {
                secants.clear();
                continue;
            }
            double gained = next.score().objective() - score().objective();
            quiet = Math.max(gained, promised) < tolerance ? quiet + 1 : 0;
            converged = quiet >= QUIET_STEPS;
            remember(next);
            here = next;
        }
    }

    /** The two-loop recursion. */
    private double[] direction() {
        double[] direction = score().gradient.clone();
        double[] weights = new double[secants.size()];
        for (int k = weights.length - 1; k >= 0; k--) {
            Secant secant = secants.get(k);
            weights[k] = Matrices.dot(secant.move(), direction) / secant.product();
            add(direction, -weights[k], secant.fall());
        }
        for (int i = 0; i < direction.length; i++) {
            direction[i] *= score().gain[i];
        }
        for (int k = 0; k < weights.length; k++) {
            Secant secant = secants.get(k);
            add(direction, weights[k] - Matrices.dot(secant.fall(), direction) / secant.product(), secant.move());
        }
        return direction;
    }

    /** A better point along the direction: nearer while the step overshoots, further while the slope stays steep. */
    private @Nullable Point search(double[] direction) {
        Point best = null;
        double length = 1;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double[] move = new double[direction.length];
            boolean cut = false;
            for (int i = 0; i < move.length; i++) {
                move[i] = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, length * direction[i]));
                cut |= Math.abs(move[i]) == LONGEST_MOVE;
            }
            double[] target = parameters().clone();
            add(target, 1, move);
            Score there = function.apply(target);
            if (there.objective() > (best == null ? score() : best.score()).objective()) {
                best = new Point(target, there);
                boolean steep = Matrices.dot(move, there.gradient) > 0.8 * Matrices.dot(move, score().gradient);
                if (!steep || cut || length < 1 || iterations <= PLAIN_STEPS) {
                    break;
                }
                length *= 4;
            } else if (best == null) {
                length *= 0.3;
            } else {
                break;
            }
        }
        return best;
    }

    private void remember(Point next) {
        double[] move = next.parameters().clone();
        add(move, -1, parameters());
        double[] fall = score().gradient.clone();
        add(fall, -1, next.score().gradient);
        double product = Matrices.dot(move, fall);
        if (iterations >= PLAIN_STEPS && product > 0) {
            secants.add(new Secant(move, fall, product));
        }
        if (secants.size() > MEMORY) {
            secants.remove(0);
        }
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
