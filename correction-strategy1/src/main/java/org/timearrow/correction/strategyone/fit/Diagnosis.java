package org.timearrow.correction.strategyone.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.timearrow.correction.strategyone.model.Discretisation;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.Network;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.numerics.heldout.Jackknife;

/** Reasons to distrust a recovered generator, whichever method found it. */
public final class Diagnosis {
    /** A rate must lie this many standard errors above 0 for its logarithm to have a normal error. */
    private static final double CLEAR_RATE = 2.5;

    /** The chance of staying, exp(−escape rate × lag), is linear in the rate only while its exponent is this sure. */
    private static final double SURE_EXPONENT = 0.2;

    /** The chance that a right model is called a misfit. */
    private static final double FALSE_MISFIT = 1e-4;

    private static final int FEWEST_BLOCKS = 10;
    private static final int MOST_NAMED = 5;

    private Diagnosis() {}

    /**
     * The reasons as sentences.
     *
     * @param doubled the pairs at twice the fitted lag, which the fit has not seen
     * @param ensemble with rates per sample
     */
    public static List<String> of(PairModel model, Optional<Pairs> doubled, Ensemble ensemble) {
        List<String> doubts = new ArrayList<>();
        Network network = ensemble.whole();
        if (!network.oneWayEdges().isEmpty()) {
            doubts.add("The rate in one direction is 0 or negative on " + named(network.oneWayEdges())
                    + ", which makes the entropy production infinite. The value counts the other edges only.");
        }
        if (!model.pairs().isUnlimited() && ensemble.leftOut().size() < FEWEST_BLOCKS) {
            doubts.add("There is no error estimate: the data is too short, or too little to recover the rates"
                    + " once part of it is left out.");
            return doubts;
        }
        List<Link> faint = network.twoWayEdges().stream()
                .filter(link ->
                        isFaint(ensemble, link.low(), link.high()) || isFaint(ensemble, link.high(), link.low()))
                .toList();
        if (!faint.isEmpty()) {
            doubts.add("A rate cannot be told from 0 on " + named(faint)
                    + ", so the entropy production may be far above the interval.");
        }
        unresolvedState(model, ensemble)
                .ifPresent(state -> doubts.add("State " + state + " is left too quickly for the time between samples,"
                        + " so its rates are barely determined. Sample faster or record more."));
        if (Stream.concat(Stream.of(model.pairs()), doubled.stream())
                .anyMatch(pairs -> misfits(new PairModel(model.channel(), model.discretisation(), pairs), ensemble))) {
            doubts.add("The recovered rates do not reproduce the pair frequencies at the lag and at twice the lag."
                    + " The error matrix or the edges are wrong, states are hidden, or time is discrete.");
        }
        return doubts;
    }

    private static boolean isFaint(Ensemble ensemble, int from, int to) {
        return ensemble.whole().rates()[from][to] < CLEAR_RATE * ensemble.error(network -> network.rates()[from][to]);
    }

    private static OptionalInt unresolvedState(PairModel model, Ensemble ensemble) {
        double[][] generator = ensemble.whole().rates();
        return IntStream.range(0, generator.length)
                .filter(state -> {
                    double error = ensemble.error(network -> network.rates()[state][state]);
                    // Between photons the chance of staying is 1 / (1 + escape rate), which falls more gently.
                    double slope =
                            model.discretisation() == Discretisation.PHOTONS ? 1 / (1 - generator[state][state]) : 1;
                    return error * slope * model.pairs().lag() > SURE_EXPONENT;
                })
                .findFirst();
    }

    /** Whether any cell, or the diagonal as a whole, is further from the prediction than chance allows. */
    private static boolean misfits(PairModel model, Ensemble ensemble) {
        Pairs pairs = model.pairs();
        int blocks = ensemble.leftOut().size();
        if (!pairs.isUnlimited() && !pairs.allowsJackknife()) {
            return false;
        }
        double[] observed = withChanges(Pairs.flat(pairs.frequencies()));
        double[] predicted = withChanges(model.predict(ensemble.whole().rates()));
        double[][] residuals = new double[observed.length][blocks];
        for (int block = 0; block < blocks; block++) {
            double[] seen = withChanges(Pairs.flat(pairs.without(block).frequencies()));
            double[] expected =
                    withChanges(model.predict(ensemble.leftOut().get(block).rates()));
            for (int cell = 0; cell < seen.length; cell++) {
                residuals[cell][block] = seen[cell] - expected[cell];
            }
        }
        double limit = new TDistribution(null, Math.max(blocks, FEWEST_BLOCKS) - 1.0)
                .inverseCumulativeProbability(FALSE_MISFIT / observed.length / 4);
        double size = pairs.independent();
        return IntStream.range(0, observed.length).anyMatch(cell -> {
            // A jackknife knows nothing of a nearly empty cell, and Poisson statistics nothing of correlations.
            double error = blocks == 0 ? 0 : Jackknife.of(residuals[cell]).standardError();
            return Math.abs(observed[cell] - predicted[cell]) > -limit * error
                    && PairModel.deviance(size * observed[cell], size * predicted[cell]) > limit * limit;
        });
    }

    /** The cells, and last the share of pairs with two different symbols. */
    private static double[] withChanges(double[] cells) {
        int symbols = (int) Math.round(Math.sqrt(cells.length));
        double[] extended = Arrays.copyOf(cells, cells.length + 1);
        for (int cell = 0; cell < cells.length; cell++) {
            extended[cells.length] += cell % (symbols + 1) == 0 ? 0 : cells[cell];
        }
        return extended;
    }

    private static String named(List<Link> links) {
        String first = links.stream().limit(MOST_NAMED).map(Link::toString).collect(Collectors.joining(", "));
        return (links.size() == 1 ? "the edge " : "the edges ")
                + first
                + (links.size() > MOST_NAMED ? " and " + (links.size() - MOST_NAMED) + " more" : "");
    }
}
