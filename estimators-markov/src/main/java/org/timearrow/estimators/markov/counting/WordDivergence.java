package org.timearrow.estimators.markov.counting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.markov.words.Vocabulary;
import org.timearrow.estimators.markov.words.WordCounter;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Spans;
import org.timearrow.numerics.text.Figures;

/** The plug-in divergence of counted words, Σ (n − ñ) ln(n / ñ) over pairs, with its error and its faults. */
final class WordDivergence {
    /** Words never seen reversed are harmless while they could change the value by less than this share. */
    private static final double HARMLESS_SHARE = 0.01;

    private final WordCounter counter;
    private final Spans clock;
    private final int order;
    private final double stepsCovered;
    private final int units;

    /** The even numbers of the full words that differ from their reverses. */
    private final int[] pairs;

    private final double[] total;
    private double windows;
    private double steps;
    private double time;

    WordDivergence(WordCounter counter, Spans clock, int units, int order, double stepsCovered) {
        this.counter = counter;
        this.clock = clock;
        this.units = units;
        this.order = order;
        this.stepsCovered = stepsCovered;
        Vocabulary words = counter.vocabulary();
        pairs = IntStream.iterate(0, id -> id < words.size(), id -> id + 2)
                .filter(id -> words.length(id) == order + 1 && !words.isPalindrome(id))
                .toArray();
        total = new double[words.size()];
        for (int unit = 0; unit < units; unit++) {
            double[] counts = counter.counts(unit);
            Arrays.setAll(total, id -> total[id] + counts[id]);
            windows += (double) counter.windows(unit);
            steps += (double) counter.steps(unit);
            time += clock.span(unit);
        }
    }

    Estimate estimate() {
        if (windows == 0) {
            return MarkovEstimator.tooShort(order);
        }
        if (time == 0) {
            return Estimate.notApplicable("The recording spans no time.");
        }
        double perCount = steps / (time * windows * stepsCovered);
        double value = perCount * divergenceWithout(new double[total.length]);
        Jackknife error = Jackknife.of(IntStream.range(0, units)
                .filter(unit -> clock.span(unit) > 0)
                .mapToDouble(this::valueWithout)
                .toArray());
        Estimate.Builder estimate = BiasedEstimate.of(value, error, perCount * bias())
                .detail("order", order)
                .detail("windows", windows);
        if (pairs.length == 0) {
            estimate.unreliable("No window differs from its reverse, so nothing could show an arrow of time.");
        }
        reportOneWayWords(estimate, value / perCount);
        return estimate.build();
    }

    private double valueWithout(int unit) {
        return divergenceWithout(counter.counts(unit))
                * (steps - (double) counter.steps(unit))
                / ((time - clock.span(unit)) * (windows - (double) counter.windows(unit)) * stepsCovered);
    }

    /** A word that was never seen counts as seen once: the sum stays finite, and a one-way cycle still shows. */
    private double divergenceWithout(double[] leftOut) {
        double sum = 0;
        for (int id : pairs) {
            double forward = Math.max(1, total[id] - leftOut[id]);
            double backward = Math.max(1, total[id + 1] - leftOut[id + 1]);
            if (forward != backward) {
                sum += (forward - backward) * Math.log(forward / backward);
            }
        }
        return sum;
    }

    /** Near equilibrium a pair adds 2 (n − ñ)² / (n + ñ), so the variance of n − ñ, taken from the units, is its bias. */
    private double bias() {
        double sum = 0;
        for (int unit = 0; unit < units; unit++) {
            double[] counts = counter.counts(unit);
            double share = (double) counter.windows(unit) / windows;
            for (int id : pairs) {
                double both = total[id] + total[id + 1];
                double residual = counts[id] - counts[id + 1] - share * (total[id] - total[id + 1]);
                sum += both > 1 ? 2 * residual * residual / both : 0;
            }
        }
        return sum;
    }

    private void reportOneWayWords(Estimate.Builder estimate, double divergence) {
        double[] counts = Arrays.stream(pairs)
                .filter(id -> total[id] == 0 || total[id + 1] == 0)
                .mapToDouble(id -> total[id] + total[id + 1])
                .toArray();
        double weight = Arrays.stream(counts).sum() / windows;
        estimate.detail("one_way_words", counts.length).detail("one_way_weight", weight);
        if (counts.length == 0) {
            return;
        }
        String text = "Words never seen reversed: " + counts.length + ", in " + Figures.number(100 * weight)
                + " % of the windows. Each reverse was counted once";
        if (Arrays.stream(counts).map(count -> count * (1 + Math.log(count))).sum() > HARMLESS_SHARE * divergence) {
            estimate.unreliable(text + ", and the value depends on that; lower the order or record more.");
        } else {
            estimate.warning(text + ", which hardly changes the value.");
        }
    }
}
