package org.timearrow.estimators.hmm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.timearrow.api.Parameter;

/** Finds the number of states and a good maximum, by adding states while they pay for their parameters. */
final class StateSearch {
    /** The most states of any model. A step of the pass costs their square. */
    static final int MOST_STATES = 32;

    static final Parameter<Integer> STATES = Parameter.integer(
                    "states", "Number of hidden states; by default chosen from the data")
            .atLeast(2)
            .atMost(MOST_STATES)
            .optional();

    /** A cycle needs three states, so the search never gives up earlier. */
    static final int CYCLE = 3;

    /** The steps that every start gets before the best go on. */
    private static final int HEAT = 12;

    private static final double TOLERANCE = 0.05;

    /**
     * How hard to look.
     *
     * @param mostGrown the most states reached by adding one at a time
     * @param splits how many states are split in turn for the next model's starts
     * @param finalists how many starts run on after the heat
     * @param iterations the limit for each of those
     * @param penalty the log-likelihood that each parameter must earn
     */
    record Effort(int mostGrown, int splits, int finalists, int iterations, double penalty) {}

    /** A fit, and its log-likelihood after the penalty and the {@link Allowance}. */
    record Candidate(Fit fit, double merit) {}

    private final Likelihood likelihood;
    private final Readout readout;
    private final Effort effort;
    private final Starts starts;

    StateSearch(Likelihood likelihood, Effort effort, long seed) {
        this.likelihood = likelihood;
        this.effort = effort;
        readout = likelihood.readout();
        starts = new Starts(readout, new SplittableRandom(seed));
    }

    static Candidate best(List<Candidate> candidates) {
        return Collections.max(candidates, Comparator.comparingDouble(Candidate::merit));
    }

    /** The best fit with each number of states tried, from {@code fewest} on. */
    List<Candidate> candidates(int fewest) {
        int first = Math.max(fewest, readout.fewestStates());
        int natural = readout.naturalStates();
        List<Candidate> candidates = new ArrayList<>();
        boolean direct = natural > effort.mostGrown() && natural > first && natural <= MOST_STATES;
        Candidate last = judged(race(starts.fresh(first, first == 1 ? 1 : 3)));
        candidates.add(last);
        if (direct) {
            candidates.add(oneForEachSymbol(last));
        }
        while (last.fit().states() < effort.mostGrown()) {
            Candidate next = judged(grown(last.fit()));
            candidates.add(next);
            int states = next.fit().states();
            boolean outdone = direct && states > CYCLE && best(candidates).fit().states() == natural;
            if (outdone || (states >= CYCLE && next.merit() <= last.merit())) {
                break;
            }
            last = next;
        }
        if (!direct && natural > last.fit().states() + 1 && natural <= MOST_STATES) {
            candidates.add(oneForEachSymbol(last));
        }
        return candidates;
    }

    /** The best fit with this many states. */
    Fit fit(int states) {
        if (states > effort.mostGrown() && states == readout.naturalStates()) {
            return race(List.of(naturalStart()));
        }
        if (states > effort.mostGrown() || states <= Math.max(2, readout.fewestStates())) {
            return race(starts.fresh(states, 4));
        }
        return grown(fit(states - 1));
    }

    /** This fit is the dearest, so it ends after the heat unless it has earned half its penalty over a rival by then. */
    private Candidate oneForEachSymbol(Candidate rival) {
        HiddenModel start = naturalStart();
        Ascent ascent = climbed(Fit.ascent(likelihood, start), HEAT);
        double lead = ascent.score().logLikelihood - rival.fit().score().logLikelihood;
        if (lead > (penalty(start.states()) - penalty(rival.fit().states())) / 2) {
            climbed(ascent, effort.iterations());
        }
        return judged(Fit.of(start, ascent));
    }

    /** From a slow start, symbols that change in most frames would be taken for errors, and the states would merge. */
    private HiddenModel naturalStart() {
        HiddenModel slow = starts.fresh(readout.naturalStates(), 1).get(0);
        HiddenModel fast = starts.restless(readout.naturalStates());
        return likelihood.score(fast).logLikelihood > likelihood.score(slow).logLikelihood ? fast : slow;
    }

    private double penalty(int states) {
        return effort.penalty() * states * (states - 1 + readout.freeParameters());
    }

    private Fit grown(Fit smaller) {
        return race(smaller.states() == 1 ? starts.fresh(2, 4) : starts.grown(smaller.model(), effort.splits()));
    }

    private Fit race(List<HiddenModel> models) {
        Comparator<Ascent> higher =
                Comparator.comparingDouble(ascent -> -ascent.score().objective());
        List<Ascent> heat = Tasks.map(models, model -> climbed(Fit.ascent(likelihood, model), HEAT));
        List<Ascent> finalists =
                heat.stream().sorted(higher).limit(effort.finalists()).toList();
        List<Ascent> finished = Tasks.map(finalists, ascent -> climbed(ascent, effort.iterations()));
        return Fit.of(models.get(0), Collections.min(finished, higher));
    }

    private static Ascent climbed(Ascent ascent, int limit) {
        if (!ascent.converged()) {
            ascent.climb(limit, TOLERANCE);
        }
        return ascent;
    }

    private Candidate judged(Fit fit) {
        double merit = fit.score().logLikelihood + Allowance.of(likelihood, fit) - penalty(fit.states());
        return new Candidate(fit, Double.isFinite(merit) ? merit : Double.NEGATIVE_INFINITY);
    }
}
