package org.timearrow.estimators.markov.bound;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;
import org.timearrow.estimators.markov.letters.Clock;
import org.timearrow.estimators.markov.letters.Encoding;
import org.timearrow.estimators.markov.letters.Levels;
import org.timearrow.estimators.markov.words.PieceTally;
import org.timearrow.numerics.heldout.Changes;
import org.timearrow.numerics.heldout.Units;

/** The cross-fitted lower bound whose critic comes from word counts. */
public final class HeldOutEstimator implements CountingEstimator {
    /** The search reads at most this many symbols, or half as many frames of real values; the scoring reads all. */
    private static final int SEARCHED_SYMBOLS = 1 << 21;

    /** A short recording is cut into fewer blocks, since no window reaches from one into the next. */
    private static final int BLOCKS_OF_A_SHORT_RECORDING = 64;

    private static final int SHORTEST_BLOCK = 8;
    private static final int AMPLE_BLOCK = 256;
    private static final double SUGGESTIVE = 0.05;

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
    public boolean suits(Layout layout) {
        return true;
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        Kind kind = recording.layout().kind();
        long block = Math.max(SHORTEST_BLOCK, Math.min(AMPLE_BLOCK, recording.samples() / BLOCKS_OF_A_SHORT_RECORDING));
        Units units = Units.forScoring(recording, block);
        Units sample = units.stored(kind.hasSymbols() ? SEARCHED_SYMBOLS : SEARCHED_SYMBOLS / 2);
        Optional<Estimate> refusal = Changes.tooFew(sample);
        if (refusal.isPresent()) {
            return Tally.settled(refusal.get());
        }
        Clock clock = new Clock(sample, false);
        sample.feed(clock);
        List<List<Trial>> trials = IntStream.range(0, Units.FOLDS)
                .parallel()
                .mapToObj(fold -> Search.run(sample, clock, fold))
                .toList();
        if (trials.stream().anyMatch(List::isEmpty)) {
            return Tally.settled(Estimate.notApplicable("The recording spans no time."));
        }
        List<Scoring.Choice> choices = trials.stream()
                .map(fold -> Collections.max(fold, Trial.BY_MERIT))
                .map(best -> new Scoring.Choice(best.spelling(), best.order()))
                .toList();
        Scan scan = Scan.of(trials);
        Optional<String> shortLags = ShortLags.warning(sample, scan);
        Scoring scoring = new Scoring(units, choices);
        return new PieceTally(units.route(scoring), () -> {
            Estimate estimate = scoring.estimate();
            Estimate.Builder result =
                    describe(typical(choices), estimate.toBuilder()).detail("scan", scan.toValue());
            if (estimate.pValue().orElse(1) < SUGGESTIVE) {
                // An instrument shapes signals and photons directly; among assigned states a brief one is as likely.
                shortLags.ifPresent(kind == Kind.STATES ? result::warning : result::unreliable);
            }
            return result.build();
        });
    }

    /** The choice whose design most folds share. */
    private static Scoring.Choice typical(List<Scoring.Choice> choices) {
        List<Design> designs =
                choices.stream().map(choice -> choice.spelling().design()).toList();
        return Collections.max(
                choices,
                Comparator.comparingInt(choice ->
                        Collections.frequency(designs, choice.spelling().design())));
    }

    private static Estimate.Builder describe(Scoring.Choice choice, Estimate.Builder result) {
        Design design = choice.spelling().design();
        result.detail("letters", design.reduction().name().toLowerCase(Locale.ROOT))
                .detail("levels", design.levels())
                .detail("stride", design.stride())
                .detail("order", choice.order())
                .detail("distinct", Value.of(design.durations() > 0))
                .detail("duration_classes", Math.max(1, design.durations()));
        for (Encoding step : choice.spelling().steps()) {
            if (step instanceof Levels levels) {
                result.detail("boundaries", levels.toValue());
            }
        }
        return result;
    }
}
