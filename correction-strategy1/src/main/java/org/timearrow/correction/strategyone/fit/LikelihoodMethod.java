package org.timearrow.correction.strategyone.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.timearrow.correction.strategyone.model.Deconvolution;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;

/** Maximises Σ counts × log J over valid generators. */
public final class LikelihoodMethod implements Method {
    @Override
    public Recovery recover(PairModel model, Optional<List<Link>> links) {
        return perfectFit(model, links).orElseGet(() -> fitted(model, links));
    }

    /** With unlimited data an inversion that is a valid generator on the edges cannot be bettered. */
    private static Optional<Recovery> perfectFit(PairModel model, Optional<List<Link>> given) {
        if (!model.pairs().isUnlimited()) {
            return Optional.empty();
        }
        return InverseMethod.invert(model, model.pairs()).flatMap(raw -> {
            List<Link> links = given.orElseGet(() -> Link.all(raw.length).stream()
                    .filter(link -> raw[link.low()][link.high()] > 0 || raw[link.high()][link.low()] > 0)
                    .toList());
            boolean valid = Arrays.deepEquals(raw, Link.keep(links, raw, 0))
                    && Generators.isIrreducible(raw)
                    && model.discretisation().allows(raw);
            return valid
                    ? Optional.of(new Recovery(links, raw, List.of(), List.of(), Optional.empty()))
                    : Optional.empty();
        });
    }

    private static Recovery fitted(PairModel model, Optional<List<Link>> links) {
        Deconvolution direct = new Deconvolution(model.channel(), model.pairs());
        double[][] start =
                start(model, direct, links.orElse(Link.all(model.channel().states())));
        List<String> doubts = new ArrayList<>();
        GeneratorFit fit;
        if (links.isPresent()) {
            fit = GeneratorFit.of(model, links.get(), start);
        } else {
            EdgeSearch search = EdgeSearch.from(model, direct.occupancy(), start);
            search.support().doubt().ifPresent(doubts::add);
            fit = search.fit();
        }
        if (!fit.converged()) {
            doubts.add("The fit did not converge.");
        }
        List<double[][]> leftOut = model.pairs().allowsJackknife() ? fit.leaveOneOut() : List.of();
        return new Recovery(fit.links(), fit.generator(), leftOut, doubts, Optional.empty());
    }

    /** The inversion, if it exists and fits better than a rough guess. */
    private static double[][] start(PairModel model, Deconvolution direct, List<Link> links) {
        return Stream.concat(
                        InverseMethod.invert(model, model.pairs()).stream(),
                        Stream.<double[][]>of(direct.roughGenerator()))
                .filter(generator -> Matrices.norm(generator) > 0)
                .min(Comparator.comparingDouble(
                        generator -> model.deviance(GeneratorFit.feasible(model.discretisation(), links, generator))))
                .orElseThrow();
    }

    @Override
    public Optional<double[][]> repeat(PairModel model, Recovery first) {
        return Optional.of(GeneratorFit.of(model, first.links(), first.generator()))
                .filter(GeneratorFit::converged)
                .map(GeneratorFit::generator);
    }
}
