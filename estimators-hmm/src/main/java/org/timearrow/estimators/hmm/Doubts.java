package org.timearrow.estimators.hmm;

import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.estimators.hmm.fit.HiddenMarkovFit;
import org.timearrow.numerics.linear.Generators;

/**
 * The reasons not to believe the entropy production of a fit.
 *
 * @param logRateErrors the standard error of the log of each rate, row after row
 */
record Doubts(HiddenMarkovFit fit, double[] logRateErrors) {
    /** Fewer visits say next to nothing about a state. */
    private static final double FEWEST_VISITS = 5;

    /** With this many jumps a rate would be known to 15 % if the states were seen. */
    private static final double MANY_JUMPS = 50;

    /** An edge is busy if it carries this share of the jumps out of its state. */
    private static final double BUSY_SHARE = 0.2;

    /** A busy rate whose logarithm is less certain than this, a factor of 3 at 95 %, is not determined. */
    private static final double LOOSE = 0.56;

    /** The share of the entropy production that may rest on edges whose reverse was not seen. */
    private static final double ONE_WAY_SHARE = 0.2;

    /** A state that lasts less than this many frames is mostly missed. */
    private static final double BRIEF = 0.5;

    /** Exposures are modelled up to two jumps. With more than this many on average, a third is too common. */
    private static final double MOST_JUMPS_IN_EXPOSURE = 0.25;

    Optional<String> unusedState() {
        return IntStream.range(0, fit.states())
                .filter(state -> jumpsOut(state) < FEWEST_VISITS)
                .mapToObj(state -> "State " + state + " is left fewer than " + (int) FEWEST_VISITS
                        + " times, so the data do not determine its rates. Try fewer states.")
                .findFirst();
    }

    Optional<String> unidentifiable() {
        int states = fit.states();
        return IntStream.range(0, states * states)
                .filter(k -> k / states != k % states && !(logRateErrors[k] < LOOSE))
                .filter(k ->
                        fit.jumps(k / states, k % states) > Math.max(MANY_JUMPS, BUSY_SHARE * jumpsOut(k / states)))
                .mapToObj(k -> "The fit is not identifiable: quite different rates from state " + k / states + " to "
                        + k % states
                        + " fit equally well, as when two states look alike. Use hmm-bound, or fewer states.")
                .findFirst();
    }

    Optional<String> oneWay() {
        double total = 0;
        double unseen = 0;
        for (int i = 0; i < fit.states(); i++) {
            for (int j = 0; j < i; j++) {
                double more = Math.max(fit.jumps(i, j), fit.jumps(j, i));
                double fewer = Math.min(fit.jumps(i, j), fit.jumps(j, i));
                double entropy = (more - fewer) * Math.log((more + 0.5) / (fewer + 0.5));
                total += entropy;
                // Errors of measurement leave the fit with a few reverse jumps even where there are none.
                double forwardError = logRateErrors[i * fit.states() + j];
                double backwardError = logRateErrors[j * fit.states() + i];
                boolean blurred = Math.max(forwardError, backwardError) > LOOSE
                        && Math.min(forwardError, backwardError) < LOOSE / 2;
                unseen += (fewer < 1 || blurred) && more > 2 * FEWEST_VISITS ? entropy : 0;
            }
        }
        return unseen > ONE_WAY_SHARE * total
                ? Optional.of(
                        "Some transitions were never seen reversed, or no more often than noise explains, so the value grows with the amount of data "
                                + "and the true one may be far higher.")
                : Optional.empty();
    }

    /**
     * Whether every rate around the cycle, either way, can be told from 0. The logarithm of any other is set by the prior
     * and may lie any distance below the fit, whatever the curvature says.
     */
    boolean determines(int[] cycle) {
        return IntStream.range(0, cycle.length).allMatch(step -> {
            int from = cycle[step];
            int to = cycle[(step + 1) % cycle.length];
            return logRateErrors[from * fit.states() + to] < LOOSE && logRateErrors[to * fit.states() + from] < LOOSE;
        });
    }

    /** For frames in continuous time, where rates are per frame. */
    Optional<String> tooFast() {
        double[][] rates = fit.model().rates();
        return IntStream.range(0, fit.states())
                .filter(state -> Generators.escapeRate(rates, state) * BRIEF > 1)
                .mapToObj(state -> "State " + state + " lasts less than half a frame, so its rates are extrapolated.")
                .findFirst();
    }

    /** For a signal that is averaged over this share of each frame. */
    Optional<String> tooBlurred(double exposure) {
        return exposure
                        > MOST_JUMPS_IN_EXPOSURE
                                * Generators.meanDwell(fit.model().rates())
                ? Optional.of(
                        "Three or more jumps often fall within one exposure, which the model takes for fewer, so the value may be too low by 5 % or more. Use hmm-bound, or a shorter exposure.")
                : Optional.empty();
    }

    private double jumpsOut(int state) {
        return IntStream.range(0, fit.states())
                .filter(other -> other != state)
                .mapToDouble(other -> fit.jumps(state, other))
                .sum();
    }
}
