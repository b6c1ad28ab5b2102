package org.timearrow.correction.strategyone.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.timearrow.correction.strategyone.model.Deconvolution;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Refusal;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.linear.Generators;

/** The paper's method: invert the error matrix, then take the matrix logarithm or, for photons, the resolvent. */
public final class InverseMethod implements Method {
    /** The generator with all its entries, whatever their sign. */
    static Optional<double[][]> invert(PairModel model, Pairs pairs) {
        Deconvolution direct = new Deconvolution(model.channel(), pairs);
        if (!Arrays.stream(direct.occupancy()).allMatch(share -> share > 0)) {
            return Optional.empty();
        }
        return model.discretisation()
                .generator(direct.transition(), pairs.lag())
                .map(direct::withoutRounding);
    }

    @Override
    public Recovery recover(PairModel model, Optional<List<Link>> given) {
        Pairs pairs = model.pairs();
        double[][] raw = invert(model, pairs)
                .orElseThrow(() -> new Refusal("The corrected transition matrix has no real logarithm (for photons:"
                        + " no inverse). The samples are too far apart for some rate, the error matrix is wrong, or"
                        + " time is discrete. Try method: likelihood or discrete-time: true."));
        List<double[][]> leftOut = leaveOneOut(model);
        if (leftOut.isEmpty() && !pairs.isUnlimited() && given.isEmpty()) {
            throw new Refusal("The logarithm is lost when part of the data is left out, so edges cannot be told"
                    + " from noise. Give edges, or try method: likelihood.");
        }
        Deconvolution direct = new Deconvolution(model.channel(), pairs);
        var fluxes = new Fluxes(direct.occupancy(), raw, leftOut, direct.rounding(raw));
        List<String> doubts = new ArrayList<>();
        List<Link> links = given.orElseGet(fluxes::significant);
        if (given.isEmpty()) {
            fluxes.support(links).doubt().ifPresent(doubts::add);
        }
        double[][] generator = Link.keep(links, raw, 0);
        if (!Generators.isIrreducible(generator)) {
            throw new Refusal("The rates that the inversion shows to be positive do not connect all states."
                    + " Try method: likelihood, give edges, or record more.");
        }
        if (fluxes.anyClearlyNegative()) {
            doubts.add("A rate is negative beyond its error: the error matrix is wrong, the samples are too far"
                    + " apart, or the states are not Markovian.");
        }
        return new Recovery(links, generator, leftOut, doubts, Optional.of(raw));
    }

    private static List<double[][]> leaveOneOut(PairModel model) {
        Pairs pairs = model.pairs();
        if (!pairs.allowsJackknife()) {
            return List.of();
        }
        List<double[][]> found = IntStream.range(0, pairs.blocks().size())
                .mapToObj(block -> invert(model, pairs.without(block)))
                .flatMap(Optional::stream)
                .toList();
        return found.size() == pairs.blocks().size() ? found : List.of();
    }

    @Override
    public Optional<double[][]> repeat(PairModel model, Recovery first) {
        return invert(model, model.pairs())
                .map(raw -> Link.keep(first.links(), raw, 0))
                .filter(Generators::isIrreducible);
    }

    /** The fluxes of an inversion, set against their standard errors. */
    private record Fluxes(double[] occupancy, double[][] raw, List<double[][]> leftOut, double rounding) {
        double error(ToDoubleFunction<double[][]> flux) {
            Jackknife spread = Jackknife.of(leftOut.stream().mapToDouble(flux).toArray());
            return Math.max(rounding, spread.isKnown() ? spread.standardError() : 0);
        }

        /** The evidence that the edge would give if it had this traffic. */
        double evidence(Link link, double traffic) {
            return Math.pow(Math.max(0, traffic) / error(rates -> link.traffic(occupancy, rates)), 2);
        }

        double evidence(Link link) {
            return evidence(link, link.traffic(occupancy, raw));
        }

        List<Link> significant() {
            return Link.all(raw.length).stream()
                    .filter(link -> evidence(link) > EdgeSupport.threshold(raw.length))
                    .toList();
        }

        EdgeSupport support(List<Link> kept) {
            List<Link> left = Link.all(raw.length).stream()
                    .filter(link -> !kept.contains(link))
                    .toList();
            double quietest = least(kept, link -> link.traffic(occupancy, raw));
            return new EdgeSupport(
                    raw.length,
                    least(kept, this::evidence),
                    -least(left, link -> -evidence(link)),
                    least(left, link -> evidence(link, quietest)));
        }

        /** Whether the traffic of some edge is negative by as much as would prove a positive one twice over. */
        boolean anyClearlyNegative() {
            return !leftOut.isEmpty()
                    && least(Link.all(raw.length), link -> -evidence(link, -link.traffic(occupancy, raw)))
                            < -2 * EdgeSupport.threshold(raw.length);
        }

        private static double least(List<Link> links, ToDoubleFunction<Link> measure) {
            return links.stream().mapToDouble(measure).min().orElse(Double.POSITIVE_INFINITY);
        }
    }
}
