package org.timearrow.correction.strategyone;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.correction.strategyone.count.Lags;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Propagation;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.linear.SampledChain;

/** The pair frequencies of a known law, put through the same correction as counted ones. */
final class ExactPairs {
    /** Recovered rates further than this from the true ones, relative to the fastest, are other rates. */
    private static final double SAME_RATES = 1e-4;

    private ExactPairs() {}

    static Estimate estimate(HiddenMarkovLaw law, Correction correction) {
        SampledChain chain = SampledChain.of(law);
        double[][] errors = law.errorMatrix().toArray();
        Lags lags = lag -> {
            double[][] joint = PairModel.weighted(
                    chain.occupancy(),
                    Propagation.powers(chain.transition(), lag).last());
            double[][] seen = Matrices.multiply(Matrices.transpose(errors), Matrices.multiply(joint, errors));
            return Optional.of(new Pairs(lag, 1, Matrices.scale(seen, Pairs.UNLIMITED), List.of()));
        };
        double[][] truth = law.chain().generator().toArray();
        // The wait before a photon is spent in the states in proportion to their occupancy in time.
        double[] waits = Matrices.multiply(Matrices.multiply(Generators.stationary(truth), chain.transition()), errors);
        double[] sums = Arrays.copyOf(waits, waits.length + 1);
        sums[waits.length] = 1 / chain.meanInterval();
        Findings findings = correction.findings(lags, correction.clock(sums, new double[0][]));
        double[][] recovered = findings.network().rates();
        Estimate.Builder estimate = findings.estimate();
        if (recovered.length != truth.length
                || Matrices.norm(Matrices.add(recovered, -1, truth)) > SAME_RATES * Matrices.norm(truth)) {
            estimate.unreliable("Even unlimited data does not give the model's rates back: the error matrix or the"
                    + " edges are not the model's, or the samples are too far apart to tell them from other rates.");
        }
        return estimate.build();
    }
}
