package org.timearrow.estimators.tur;

import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.api.process.MarkovChain;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.linear.SampledChain;

/** The bound that unlimited data from a known law would give. */
final class ExactBound {
    /** The cost is the cube of states × symbols: some seconds here. */
    private static final int MOST_JOINT_STATES = 1600;

    private static final String NO_CURRENT = "The sum of this current stays bounded, so it gives no more than 0.";

    private ExactBound() {}

    static Estimate of(HiddenMarkovLaw law, Request request) {
        int symbols = law.errorMatrix().columns();
        if (law.chain().states() * symbols > MOST_JOINT_STATES) {
            return Estimate.notApplicable("Exact cumulants need states × symbols of at most " + MOST_JOINT_STATES
                    + ". Give a finite length.");
        }
        JointChain joint = JointChain.of(law);
        Jumps current = request.fixedJumps(symbols).orElseGet(joint::bestCurrent);
        Cumulants cumulants = joint.cumulants(current);
        if (cumulants.variance() == 0 && cumulants.mean() != 0) {
            return Estimate.notApplicable("The current does not fluctuate, so it gives no finite bound.");
        }
        Estimate.Builder estimate =
                request.relation(current, () -> isRestless(law)).estimate(current, cumulants);
        if (cumulants.variance() == 0) {
            estimate.warning(NO_CURRENT);
        }
        return estimate.detail("hidden_bound", bestHiddenBound(law.chain()))
                .detail(
                        "entropy_production",
                        Generators.entropyProduction(law.chain().generator().toArray()))
                .build();
    }

    private static boolean isRestless(HiddenMarkovLaw law) {
        SampledChain chain = SampledChain.of(law);
        double[][] errors = law.errorMatrix().toArray();
        double[][] next = Matrices.multiply(chain.transition(), errors);
        double staying = IntStream.range(0, errors.length)
                .mapToDouble(state -> chain.occupancy()[state] * Matrices.dot(errors[state], next[state]))
                .sum();
        return Request.isRestless(staying, Matrices.multiply(chain.occupancy(), errors));
    }

    /** What the most precise current of the hidden chain gives when every jump is seen; NaN if that is not known. */
    private static double bestHiddenBound(MarkovChain chain) {
        if (chain.states() > Request.MOST_SYMBOLS_OPTIMISED) {
            return Double.NaN;
        }
        JointChain bare = JointChain.of(chain);
        return new Relation(chain.discreteTime() ? 1 : 0, List.of())
                .bound(bare.cumulants(bare.bestCurrent()).precision());
    }

    /** Errors of localisation and blur touch only the ends of a long displacement, so they drop out. */
    static Estimate of(GaussianLaw law, Request request) {
        LinearDiffusion equation = law.equation();
        double[] velocity =
                equation.velocity().stream().mapToDouble(Double::doubleValue).toArray();
        double[][] covariance = Matrices.scale(equation.diffusivity().toArray(), 2);
        Displacement current = request.fixedDisplacement()
                .orElseGet(() -> new Displacement(Optimum.normalised(Optimum.weights(velocity, covariance, 0)), true));
        Relation relation = request.relation(current, () -> false);
        if (Matrices.norm(equation.drift().toArray()) > 0) {
            return relation.estimate(current, new Cumulants(0, 0))
                    .warning("The particle is trapped. " + NO_CURRENT + " For a rotation, use its angle.")
                    .build();
        }
        double[] direction = current.direction();
        Cumulants cumulants = new Cumulants(
                Matrices.dot(direction, velocity), Matrices.dot(direction, Matrices.multiply(covariance, direction)));
        return relation.estimate(current, cumulants).build();
    }
}
