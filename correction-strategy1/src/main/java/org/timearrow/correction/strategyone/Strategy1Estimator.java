package org.timearrow.correction.strategyone;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Edges;
import org.timearrow.api.Matrix;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.Law;
import org.timearrow.correction.strategyone.count.Lags;
import org.timearrow.correction.strategyone.fit.InverseMethod;
import org.timearrow.correction.strategyone.fit.LikelihoodMethod;
import org.timearrow.correction.strategyone.fit.Method;
import org.timearrow.correction.strategyone.model.Channel;
import org.timearrow.correction.strategyone.model.Discretisation;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.Refusal;
import org.timearrow.numerics.linear.ErrorMatrices;

/** The paper's Strategy 1: undo known errors in the pair frequencies, then recover the generator behind them. */
public final class Strategy1Estimator implements CountingEstimator {
    /** A fit costs states⁴ for a sparse network and states⁶ for a dense one. */
    private static final int MOST_SYMBOLS = 64;

    private static final int MOST_STATES_WITHOUT_EDGES = 32;

    private static final Parameter<String> METHOD = Parameter.choice(
                    "method",
                    "likelihood fits a valid generator; inverse is the paper's deconvolution and matrix logarithm",
                    "likelihood",
                    "inverse")
            .withDefault("likelihood");
    private static final Parameter<Edges> EDGES = Parameter.edges(
                    "edges", "The pairs of states that are joined, or ring; inferred if left out")
            .optional();
    private static final Parameter<Matrix> ERROR_MATRIX = Parameter.matrix(
                    "error-matrix", "P(symbol | state), row = true state; by default that of the scenario's noise")
            .atLeast(0)
            .atMost(1)
            .optional();
    private static final Parameter<Integer> LAG = Parameter.integer(
                    "lag", "Distance between the two samples of a pair; chosen from the data if left out")
            .atLeast(1)
            .atMost(Lags.LONGEST)
            .withUnit("samples")
            .optional();
    private static final Parameter<Boolean> DISCRETE_TIME = Parameter.flag(
                    "discrete-time", "Whether the process takes one step per frame; by default only a walk does")
            .optional();

    @Override
    public String id() {
        return "strategy1";
    }

    @Override
    public String description() {
        return "Recovers the rates, and from them the entropy production, through a known error matrix";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(METHOD, EDGES, ERROR_MATRIX, LAG, DISCRETE_TIME);
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.MODEL_DEPENDENT;
    }

    @Override
    public void check(Settings settings) {
        settings.find(ERROR_MATRIX).ifPresent(errors -> ErrorMatrices.checked(errors, ERROR_MATRIX));
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        try {
            Correction correction = correction(recording.layout(), settings, context.errorMatrix());
            return new PairTally(recording, correction);
        } catch (Refusal refusal) {
            return Tally.settled(refusal.asEstimate());
        }
    }

    @Override
    public Estimate exact(Law law, Settings settings, EstimationContext context) {
        if (!(law instanceof HiddenMarkovLaw hidden)) {
            return Estimate.notApplicable(
                    "strategy1 has an infinite-data value only for a Markov chain seen as states or photon colours.");
        }
        try {
            Optional<Matrix> known = context.errorMatrix().or(() -> Optional.of(hidden.errorMatrix()));
            return ExactPairs.estimate(hidden, correction(law.layout(), settings, known));
        } catch (Refusal refusal) {
            return refusal.asEstimate();
        }
    }

    private static Correction correction(Layout layout, Settings settings, Optional<Matrix> known) {
        Discretisation discretisation = discretisation(layout, settings);
        Channel channel = channel(layout, settings, known);
        Optional<List<Link>> links = settings.find(EDGES).map(edges -> links(edges, channel.states()));
        if (links.isEmpty() && channel.states() > MOST_STATES_WITHOUT_EDGES) {
            throw new Refusal("Edges are inferred for at most " + MOST_STATES_WITHOUT_EDGES + " states. Give edges.");
        }
        Method method = settings.get(METHOD).equals("inverse") ? new InverseMethod() : new LikelihoodMethod();
        return new Correction(layout, channel, discretisation, method, links, settings.find(LAG));
    }

    private static Discretisation discretisation(Layout layout, Settings settings) {
        if (layout.kind() != Kind.STATES && layout.kind() != Kind.PHOTONS) {
            throw new Refusal("strategy1 needs states in frames or photon colours, not "
                    + layout.kind().id() + ". Use hmm, or markov for dwells.");
        }
        if (!settings.find(DISCRETE_TIME).orElse(layout.discreteTime())) {
            return layout.kind() == Kind.PHOTONS ? Discretisation.PHOTONS : Discretisation.FRAMES;
        }
        if (layout.kind() == Kind.PHOTONS || (layout.discreteTime() && layout.interval() != 1)) {
            throw new Refusal("In discrete time strategy1 needs one sample for each step:"
                    + " several steps together do not determine a single one.");
        }
        return Discretisation.STEPS;
    }

    private static Channel channel(Layout layout, Settings settings, Optional<Matrix> known) {
        Matrix errors = settings.find(ERROR_MATRIX)
                .or(() -> known)
                .orElseThrow(() -> new Refusal("strategy1 needs the error matrix. Give error-matrix, or noise in the"
                        + " scenario; for states without errors that is the identity. If it is unknown, use hmm."));
        int symbols = layout.symbols().size();
        if (errors.columns() != symbols) {
            throw new Refusal("The error matrix has " + errors.columns() + " columns, but the data has " + symbols
                    + " symbols. It needs one column for each.");
        }
        if (errors.rows() < 2 || symbols > MOST_SYMBOLS) {
            throw new Refusal("strategy1 needs at least 2 states and at most " + MOST_SYMBOLS + " symbols.");
        }
        return Channel.of(ErrorMatrices.checked(errors, ERROR_MATRIX));
    }

    private static List<Link> links(Edges edges, int states) {
        List<Link> links = edges.among(states).stream()
                .map(edge -> Link.of(edge.from(), edge.to()))
                .distinct()
                .toList();
        for (Link link : links) {
            if (link.high() >= states) {
                throw new Refusal("The edge " + link + " names a state that the error matrix lacks:"
                        + " its rows are the states 0 to " + (states - 1) + ".");
            }
        }
        if (!Link.connect(links, states)) {
            throw new Refusal("The edges do not connect all " + states + " states.");
        }
        return links;
    }
}
