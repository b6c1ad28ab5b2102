package org.timearrow.estimators.tur;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.timearrow.api.Edges;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.Law;

/** The thermodynamic uncertainty relation: a precise current cannot flow without producing entropy. */
public final class TurEstimator implements CountingEstimator {
    static final Parameter<Edges> EDGES = Parameter.edges(
                    "edges",
                    "The current among symbols: ring, or pairs that count +1 forward and -1 backward;"
                            + " optimised if left out")
            .optional();
    static final Parameter<List<Double>> DIRECTION = Parameter.numbers(
                    "direction", "The current of a position: one weight for each coordinate; optimised if left out")
            .optional();
    static final Parameter<Integer> WINDOW = Parameter.integer(
                    "window", "Length over which the variance is taken; chosen from the data if left out")
            .atLeast(1)
            .withUnit("samples")
            .optional();
    static final Parameter<Boolean> DISCRETE_TIME = Parameter.flag(
                    "discrete-time", "Whether the process takes one step per frame; by default only a walk does")
            .optional();

    @Override
    public String id() {
        return "tur";
    }

    @Override
    public String description() {
        return "The thermodynamic uncertainty relation: a bound from the mean and variance of a current";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EDGES, DIRECTION, WINDOW, DISCRETE_TIME);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.ASYMPTOTIC_BOUND;
    }

    @Override
    public void check(Settings settings) {
        if (settings.find(DIRECTION).isPresent() && settings.find(EDGES).isPresent()) {
            throw new InputException(
                            "both edges and direction are given", "keep edges for symbols, direction for positions")
                    .about(DIRECTION);
        }
        if (settings.find(DIRECTION)
                .filter(weights -> weights.stream().allMatch(w -> w == 0))
                .isPresent()) {
            throw new InputException("direction is zero", "give at least one coordinate a weight").about(DIRECTION);
        }
        Set<Edges.Edge> seen = new HashSet<>();
        for (Edges.Edge edge : settings.find(EDGES).map(edges -> edges.among(0)).orElse(List.of())) {
            if (!seen.add(edge) || !seen.add(new Edges.Edge(edge.to(), edge.from()))) {
                throw new InputException(
                                "the edge between " + edge.from() + " and " + edge.to() + " is listed twice",
                                "list it once, in the direction that counts as forward")
                        .about(EDGES);
            }
        }
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        if (!understands(recording.layout())) {
            return Tally.settled(Estimate.notUnderstood(id(), recording.layout()));
        }
        Request request = new Request(recording.layout(), settings);
        return request.obstacle()
                .map(reason -> Tally.settled(Estimate.notApplicable(reason)))
                .orElseGet(() -> SampledBound.tally(recording, request));
    }

    @Override
    public Estimate exact(Law law, Settings settings, EstimationContext context) {
        Request request = new Request(law.layout(), settings);
        Optional<String> obstacle = request.obstacle();
        if (obstacle.isPresent()) {
            return Estimate.notApplicable(obstacle.get());
        }
        if (law instanceof HiddenMarkovLaw hidden) {
            return ExactBound.of(hidden, request);
        }
        if (law instanceof GaussianLaw gaussian) {
            return ExactBound.of(gaussian, request);
        }
        return Estimate.notApplicable("tur has an infinite-data value only for a Markov chain seen as states or photon"
                + " colours, and for a linear diffusion. Give a finite length.");
    }
}
