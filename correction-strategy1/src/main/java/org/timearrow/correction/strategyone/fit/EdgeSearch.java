package org.timearrow.correction.strategyone.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.PairModel;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Rate;
import org.timearrow.numerics.linear.Generators;

/**
 * Chooses edges, both directions at a time, that minimise deviance + threshold × edges. Score and Wald statistics
 * propose what to add and to remove; a new fit decides.
 *
 * <p>This is stepwise selection (Efroymson, 1960) with Rao's score test for the forward steps.
 */
final class EdgeSearch {
    /** The search starts from the edges with this share of the traffic at one of their ends, at most. */
    private static final double OBVIOUS_SHARE = 0.05;

    private final GeneratorFit fit;
    private final int states;
    private final double threshold;
    private final Map<Link, Double> costs = new LinkedHashMap<>();
    private final Map<Link, Quadratic.Candidate> absent = new LinkedHashMap<>();

    private EdgeSearch(GeneratorFit fit) {
        this.fit = fit;
        states = fit.generator().length;
        threshold = EdgeSupport.threshold(states);
        Quadratic local = fit.quadratic();
        double[] removal = local.costsOfRemoval();
        for (int edge = 0; edge < removal.length; edge++) {
            costs.put(fit.links().get(edge), removal[edge]);
        }
        double[][] covariance = local.covariance();
        for (Link link : Link.all(states)) {
            if (!costs.containsKey(link)) {
                List<Rate> both =
                        Rate.on(List.of(link), fit.generator(), fit.model().discretisation());
                absent.put(link, local.candidate(both, covariance));
            }
        }
    }

    /** Searches until no proposal lowers the criterion. */
    static EdgeSearch from(PairModel model, double[] occupancy, double[][] start) {
        EdgeSearch search = new EdgeSearch(GeneratorFit.of(model, obvious(model.pairs(), occupancy, start), start));
        while (true) {
            Optional<GeneratorFit> better = search.grown().or(search::pruned);
            if (better.isEmpty()) {
                return search;
            }
            search = new EdgeSearch(better.get());
        }
    }

    private static List<Link> obvious(Pairs pairs, double[] occupancy, double[][] start) {
        int states = start.length;
        double share = Math.min(OBVIOUS_SHARE, 100 / Math.sqrt(pairs.independent()));
        List<Link> ranked = Link.busiestFirst(Link.all(states), occupancy, start);
        List<Link> tree = Link.spanningTree(ranked, states);
        double[] traffic = new double[states];
        Arrays.setAll(traffic, state -> -2 * occupancy[state] * start[state][state]);
        return Link.all(states).stream()
                .filter(link -> tree.contains(link)
                        || link.traffic(occupancy, start) > share * Math.min(traffic[link.low()], traffic[link.high()]))
                .toList();
    }

    GeneratorFit fit() {
        return fit;
    }

    EdgeSupport support() {
        double[] occupancy = Generators.stationary(fit.generator());
        double quietest = fit.links().stream()
                .mapToDouble(link -> link.traffic(occupancy, fit.generator()))
                .min()
                .orElseThrow();
        double leastVisible = Double.POSITIVE_INFINITY;
        double strongestLeft = 0;
        for (var entry : absent.entrySet()) {
            double up = quietest / 2 / occupancy[entry.getKey().low()];
            double down = quietest / 2 / occupancy[entry.getKey().high()];
            leastVisible = Math.min(leastVisible, entry.getValue().information().form(up, down));
            strongestLeft = Math.max(strongestLeft, confirmedGain(entry.getKey(), entry.getValue()));
        }
        return new EdgeSupport(states, Collections.min(costs.values()), strongestLeft, leastVisible);
    }

    /** The score statistic overrates a stray pair in a cell that should be empty, so a large one is checked by a fit. */
    private double confirmedGain(Link link, Quadratic.Candidate candidate) {
        double gain = candidate.gain();
        return gain < threshold / 2
                ? gain
                : fit.deviance() - refit(with(List.of(link))).deviance();
    }

    private Optional<GeneratorFit> grown() {
        List<Link> proposed = absent.entrySet().stream()
                .filter(entry -> entry.getValue().gain() > threshold)
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().gain()))
                .map(Map.Entry::getKey)
                .toList();
        return firstImprovement(proposed, this::with);
    }

    private Optional<GeneratorFit> pruned() {
        List<Link> proposed = new ArrayList<>();
        costs.entrySet().stream()
                .filter(entry -> entry.getValue() < threshold)
                .sorted(Map.Entry.comparingByValue())
                .forEachOrdered(entry -> {
                    proposed.add(entry.getKey());
                    if (!Link.connect(without(proposed), states)) {
                        proposed.remove(entry.getKey());
                    }
                });
        return firstImprovement(proposed, this::without);
    }

    /** Tries all proposals at once, then the better half and so on, and at last each alone. */
    private Optional<GeneratorFit> firstImprovement(List<Link> proposed, UnaryOperator<List<Link>> change) {
        Stream<List<Link>> batches = IntStream.iterate(proposed.size(), size -> size > 1, size -> size / 2)
                .mapToObj(size -> proposed.subList(0, size));
        return Stream.concat(batches, proposed.stream().map(List::of))
                .map(batch -> refit(change.apply(batch)))
                .filter(other -> criterion(other) < criterion(fit))
                .findFirst();
    }

    private double criterion(GeneratorFit other) {
        return other.deviance() + threshold * other.links().size();
    }

    private GeneratorFit refit(List<Link> links) {
        return GeneratorFit.of(fit.model(), links, fit.generator());
    }

    private List<Link> with(List<Link> added) {
        return Link.all(states).stream()
                .filter(link -> costs.containsKey(link) || added.contains(link))
                .toList();
    }

    private List<Link> without(List<Link> removed) {
        return fit.links().stream().filter(link -> !removed.contains(link)).toList();
    }
}
