package org.timearrow.estimators.hmm.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.estimators.hmm.data.Tasks;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.kernel.HiddenModel;

/** Finds the number of states and a good maximum, by adding states while they pay for their parameters. */
public final class StateSearch {
    public static final Parameter<Integer> STATES = Parameter.integer(
                    "states", "Number of hidden states; by default chosen from the data")
            .atLeast(2)
            .atMost(HiddenModel.MOST_STATES)
            .optional();

    /** A cycle needs three states, so the search never gives up earlier. */
    public static final int CYCLE = 3;

    /** The steps that every start gets before the best go on. */
    private static final int HEAT = 12;

    /** The heat runs on a quarter of the data, but on no fewer steps of the pass than this. */
    private static final int LEAST_HEAT_STEPS = 10_000;

    /** A finalist's pace is judged over this many steps. */
    private static final int LAP = 6;

    private static final double TOLERANCE = 0.05;

    private static final double NO_GOAL = Double.NEGATIVE_INFINITY;

    /**
     * How hard to look.
     *
     * @param mostGrown the most states reached by adding one at a time
     * @param splits how many states are split in turn for the next model's starts
     * @param finalists how many starts run on after the heat
     * @param iterations the limit for each of those
     * @param penalty the log-likelihood that each parameter must earn
     */
    public record Effort(int mostGrown, int splits, int finalists, int iterations, double penalty) {}

    /** A fit, and its log-likelihood after the penalty and the {@link Allowance}. */
    public record Candidate(HiddenMarkovFit fit, double merit) {}

    private final Likelihood likelihood;
    private final Likelihood ofHeat;
    private final EmissionModel emissionModel;
    private final Effort effort;
    private final Starts starts;

    public StateSearch(Likelihood likelihood, Effort effort, long seed) {
        this.likelihood = likelihood;
        this.effort = effort;
        long quarter = likelihood.tokens().steps() / 4;
        ofHeat = quarter < LEAST_HEAT_STEPS / 2 ? likelihood : likelihood.thinned(Math.max(LEAST_HEAT_STEPS, quarter));
        emissionModel = likelihood.emissionModel();
        starts = new Starts(emissionModel, new SplittableRandom(seed));
    }

    /**
     * Whether colours alone may be tried as well. In a burst the brightness follows the molecule's path through the
     * focus, and can use up any number of states.
     */
    public static boolean mayIgnoreBrightness(Layout layout, Settings settings) {
        return layout.kind() == Kind.PHOTONS
                && layout.symbols().size() > 1
                && settings.find(EmissionModels.BRIGHTNESS).isEmpty()
                && settings.find(STATES).isEmpty();
    }

    public static Candidate best(List<Candidate> candidates) {
        return Collections.max(candidates, Comparator.comparingDouble(Candidate::merit));
    }

    /** The best fit with each number of states tried, from {@code fewest} on. */
    public List<Candidate> candidates(int fewest) {
        int first = Math.max(fewest, emissionModel.fewestStates());
        int natural = emissionModel.naturalStates();
        List<Candidate> candidates = new ArrayList<>();
        boolean direct = natural > effort.mostGrown() && natural > first && natural <= HiddenModel.MOST_STATES;
        Candidate last = judged(race(starts.fresh(first, first == 1 ? 1 : 3), NO_GOAL));
        candidates.add(last);
        if (direct) {
            candidates.add(oneForEachSymbol(last));
        }
        while (last.fit().states() < effort.mostGrown()) {
            int fewer = last.fit().states();
            // A model with a cycle may be wanted even if it does not pay.
            double goal =
                    fewer < CYCLE ? NO_GOAL : last.fit().score().logLikelihood + penalty(fewer + 1) - penalty(fewer);
            Candidate next = judged(grown(last.fit(), goal));
            candidates.add(next);
            int states = next.fit().states();
            boolean outdone = direct && states > CYCLE && best(candidates).fit().states() == natural;
            if (outdone || (states >= CYCLE && next.merit() <= last.merit())) {
                break;
            }
            last = next;
        }
        if (!direct && natural > last.fit().states() + 1 && natural <= HiddenModel.MOST_STATES) {
            candidates.add(oneForEachSymbol(last));
        }
        return candidates;
    }

    /** The best fit with this many states. */
    public HiddenMarkovFit fit(int states) {
        if (states > effort.mostGrown() && states == emissionModel.naturalStates()) {
            return race(List.of(naturalStart()), NO_GOAL);
        }
        if (states > effort.mostGrown() || states <= Math.max(2, emissionModel.fewestStates())) {
            return race(starts.fresh(states, 4), NO_GOAL);
        }
        return grown(fit(states - 1), NO_GOAL);
    }

    /** This fit is the dearest, so it ends after the heat unless it has earned half its penalty over a rival by then. */
    private Candidate oneForEachSymbol(Candidate rival) {
        HiddenModel start = naturalStart();
        Lbfgs optimiser = climbed(HiddenMarkovFit.optimiser(likelihood, start), HEAT);
        double lead = optimiser.score().logLikelihood - rival.fit().score().logLikelihood;
        if (lead > (penalty(start.states()) - penalty(rival.fit().states())) / 2) {
            climbed(optimiser, effort.iterations());
        }
        return judged(HiddenMarkovFit.of(start, optimiser));
    }

    /** From a slow start, symbols that change in most frames would be taken for errors, and the states would merge. */
    private HiddenModel naturalStart() {
        HiddenModel slow = starts.fresh(emissionModel.naturalStates(), 1).get(0);
        HiddenModel fast = starts.restless(emissionModel.naturalStates());
        return likelihood.score(fast).logLikelihood > likelihood.score(slow).logLikelihood ? fast : slow;
    }

    private double penalty(int states) {
        return effort.penalty() * states * (states - 1 + emissionModel.freeParameters());
    }

    private HiddenMarkovFit grown(HiddenMarkovFit smaller, double goal) {
        return race(smaller.states() == 1 ? starts.fresh(2, 4) : starts.grown(smaller.model(), effort.splits()), goal);
    }

    /** The goal is the log-likelihood below which the fit would be of no use. */
    private HiddenMarkovFit race(List<HiddenModel> models, double goal) {
        HiddenModel shape = models.get(0);
        Comparator<Lbfgs> higher =
                Comparator.comparingDouble(optimiser -> -optimiser.score().objective());
        List<Lbfgs> heat = Tasks.map(models, model -> climbed(HiddenMarkovFit.optimiser(ofHeat, model), HEAT));
        List<Lbfgs> finalists =
                heat.stream().sorted(higher).limit(effort.finalists()).toList();
        List<Lbfgs> finished = Tasks.map(
                finalists,
                optimiser -> finished(
                        ofHeat.equals(likelihood)
                                ? optimiser
                                : HiddenMarkovFit.optimiser(likelihood, shape.with(optimiser.parameters())),
                        goal,
                        shape.states()));
        return HiddenMarkovFit.of(shape, Collections.min(finished, higher));
    }

    /**
     * Climbs on, unless at its pace it would miss the goal even so, or would add little beside the price of a state. A
     * model with a state too many creeps along a ridge for as long as it may.
     */
    private Lbfgs finished(Lbfgs optimiser, double goal, int states) {
        double slight = (penalty(states + 1) - penalty(states)) / 20;
        while (!optimiser.converged() && optimiser.iterations() < effort.iterations()) {
            double before = optimiser.score().objective();
            climbed(optimiser, Math.min(effort.iterations(), optimiser.iterations() + LAP));
            double gain = optimiser.score().objective() - before;
            double reach =
                    optimiser.score().logLikelihood + gain * (effort.iterations() - optimiser.iterations()) / LAP;
            if (!(gain > 0)
                    || reach < goal
                    || (goal > NO_GOAL && optimiser.score().logLikelihood > goal && gain < slight)) {
                break;
            }
        }
        return optimiser;
    }

    private static Lbfgs climbed(Lbfgs optimiser, int limit) {
        if (!optimiser.converged()) {
            optimiser.climb(limit, TOLERANCE);
        }
        return optimiser;
    }

    private Candidate judged(HiddenMarkovFit fit) {
        double merit = fit.score().logLikelihood + Allowance.of(likelihood, fit) - penalty(fit.states());
        return new Candidate(fit, Double.isFinite(merit) ? merit : Double.NEGATIVE_INFINITY);
    }
}
