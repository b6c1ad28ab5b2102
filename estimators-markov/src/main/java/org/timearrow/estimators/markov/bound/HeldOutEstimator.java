package org.timearrow.estimators.markov.bound;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.FeatureEstimator;
import org.timearrow.api.estimate.Features;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;
import org.timearrow.estimators.markov.letters.Encoding;
import org.timearrow.estimators.markov.letters.Levels;
import org.timearrow.numerics.heldout.CrossFitting;

/** The cross-fitted lower bound whose critic comes from word counts. */
public final class HeldOutEstimator implements CountingEstimator, FeatureEstimator {
    /** The search reads at most this many symbols, or half as many frames of real values; the scoring reads all. */
    private static final int SEARCHED_SYMBOLS = 1 << 21;

    private static final int SHORTEST_BLOCK = 8;
    private static final int AMPLE_BLOCK = 256;

    @Override
    public String id() {
        return "held-out";
    }

    @Override
    public String description() {
        return "A lower bound with a p-value: learns which words run forward on some traces and tests that on others";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.LOWER_BOUND;
    }

    @Override
    public boolean allowsForInstrument() {
        return true;
    }

    @Override
    public List<Features> features(
            Layout layout, List<List<Chunk>> units, Settings settings, EstimationContext context) {
        return WordFeatures.of(layout, units);
    }

    @Override
    public boolean suits(Layout layout) {
        return true;
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        if (!understands(recording.layout())) {
            return Tally.settled(Estimate.notUnderstood(id(), recording.layout()));
        }
        Kind kind = recording.layout().kind();
        CrossFitting fitting = CrossFitting.of(recording, context)
                .withBlocks(SHORTEST_BLOCK, AMPLE_BLOCK)
                .learningFrom(kind.hasSymbols() ? SEARCHED_SYMBOLS : SEARCHED_SYMBOLS / 2);
        return fitting.counting(
                Search::run,
                (units, trials) -> new WordCritics(units, best(trials)),
                (trials, result) -> describe(typical(best(trials)), result)
                        .detail("scan", Scan.of(trials).toValue()));
    }

    private static List<WordCritics.Choice> best(List<List<Trial>> folds) {
        return folds.stream()
                .map(trials -> Collections.max(trials, Trial.BY_MERIT))
                .map(best -> new WordCritics.Choice(best.spelling(), best.order()))
                .toList();
    }

    /** The choice whose scheme most folds share. */
    private static WordCritics.Choice typical(List<WordCritics.Choice> choices) {
        List<Scheme> schemes =
                choices.stream().map(choice -> choice.spelling().scheme()).toList();
        return Collections.max(
                choices,
                Comparator.comparingInt(choice ->
                        Collections.frequency(schemes, choice.spelling().scheme())));
    }

    private static Estimate.Builder describe(WordCritics.Choice choice, Estimate.Builder result) {
        Scheme scheme = choice.spelling().scheme();
        result.detail("letters", scheme.reduction().name().toLowerCase(Locale.ROOT))
                .detail("levels", scheme.levels())
                .detail("stride", scheme.stride())
                .detail("order", choice.order())
                .detail("distinct", Value.of(scheme.durations() > 0))
                .detail("duration_classes", Math.max(1, scheme.durations()));
        for (Encoding step : choice.spelling().steps()) {
            if (step instanceof Levels levels) {
                result.detail("boundaries", levels.toValue());
            }
        }
        return result;
    }
}
