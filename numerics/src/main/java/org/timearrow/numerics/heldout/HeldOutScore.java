package org.timearrow.numerics.heldout;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.timearrow.api.estimate.Estimate;

/**
 * The held-out bound E[f + 1 − exp(−f)] / E[time covered] ≤ σ, for a critic f that changes sign when its window is
 * reversed and was learnt without the fold that it scores. Different units may be filled by different threads.
 *
 * <p>The p-value tests E[f] = 0, which has twice the signal-to-noise ratio of the bound itself. In a reversible
 * process the sum F of f over a unit is as likely to have either sign, so ΣF / √ΣF² has a normal tail or a lighter one,
 * however heavy the tail of f. Each pair of folds meets twice, once in each role, which can double its variance; the
 * p-value allows for that in full. Slow mixing does no harm here: neighbouring blocks of a reversible Markov process
 * have negatively correlated F.
 */
final class HeldOutScore {
    /** With fewer units, even unanimous signs cannot give p below 0.003. */
    static final int FEWEST_UNITS = 16;

    /** An event that was never seen may still be due 3 times (95 %): (3 / 1.645)² as a variance. */
    private static final double UNSEEN_EVENTS = 3.3;

    /** Long runs of units, whose scatter reveals slow mixing and differences between the traces. */
    private static final int BATCHES = 16;

    private final Units units;
    private final List<UnitScore> scores;

    /** Starts with no windows. */
    HeldOutScore(Units units) {
        this.units = units;
        scores = Stream.generate(UnitScore::new).limit(units.count()).toList();
    }

    /** The score of one window, f + 1 − exp(−f). */
    static double term(double critic) {
        return critic - Math.expm1(-critic);
    }

    /**
     * Adds a window. Add those on which the critic is 0 too: their time counts. Windows must be placed without regard
     * to the direction of time.
     *
     * @param critic f of the window
     * @param time the stretch of the hidden path that it depends on
     * @param weight 1 for windows that do not overlap, and hop / length for sliding ones; times n for n equal windows
     */
    void add(int unit, double critic, double time, double weight) {
        if (Double.isNaN(critic)) {
            throw new IllegalArgumentException("the critic of a window in unit " + unit + " is NaN");
        }
        scores.get(unit).add(critic, time, weight);
    }

    /**
     * The bound with its standard error, interval and p-value, and the detail {@code units}. It is not applicable with
     * too few units, and unreliable if it rests on one or two traces.
     */
    Estimate estimate() {
        List<UnitScore> filled = scores.stream().filter(unit -> unit.time() > 0).toList();
        if (filled.size() < FEWEST_UNITS) {
            return tooFewUnits(filled.size(), "long enough to score");
        }
        UnitScore total = UnitScore.sum(filled);
        double pValue = pValue(filled);
        Estimate.Builder estimate = error(filled, total)
                .around(total.score() / total.time())
                .pValue(pValue)
                .detail("units", filled.size());
        if (pValue < DominantTraces.SUGGESTIVE) {
            new DominantTraces(units, scores).warning().ifPresent(estimate::unreliable);
        }
        return estimate.build();
    }

    /** The refusal for a recording with only so many units of the kind described. */
    static Estimate tooFewUnits(long count, String described) {
        return Estimate.notApplicable("There is too little data to tell: it takes " + FEWEST_UNITS
                + " independent traces or blocks " + described + ", and the recording has "
                + (count == 0 ? "none" : Long.toString(count)) + ".");
    }

    static double pValue(List<UnitScore> units) {
        double sum = units.stream().mapToDouble(UnitScore::critic).sum();
        double squares = units.stream()
                .mapToDouble(unit -> unit.critic() * unit.critic())
                .sum();
        return squares > 0 ? 0.5 * Erf.erfc(sum / Math.sqrt(squares) / 2) : 1;
    }

    private Jackknife error(List<UnitScore> filled, UnitScore total) {
        double scatter = scatter(filled, total);
        if (units.pieces().stream().anyMatch(piece -> piece.from() > 0)) {
            int count = filled.size();
            List<UnitScore> batches = IntStream.range(0, BATCHES)
                    .mapToObj(batch ->
                            UnitScore.sum(filled.subList(batch * count / BATCHES, (batch + 1) * count / BATCHES)))
                    .toList();
            scatter = Math.max(scatter, scatter(batches, total));
        }
        double unseen = Math.sqrt(UNSEEN_EVENTS) * total.costOfUnseenReversal() / total.time();
        return new Jackknife(Math.hypot(scatter, unseen), filled.size());
    }

    private static double scatter(List<UnitScore> parts, UnitScore total) {
        return Jackknife.of(parts.stream()
                        .mapToDouble(part -> (total.score() - part.score()) / (total.time() - part.time()))
                        .toArray())
                .standardError();
    }
}
