package org.timearrow.estimators.markov.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.estimators.markov.words.Alphabet;
import org.timearrow.estimators.markov.words.WordCounter;
import org.timearrow.estimators.markov.words.WordSum;
import org.timearrow.estimators.markov.words.WordTree;
import org.timearrow.numerics.heldout.CountedCritics;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/** One pass over the whole recording that counts the words each fold chose, to learn its critic and to score it. */
final class WordCritics implements CountedCritics {
    /** Rarer words than these get no critic, which costs a little power and keeps the memory fixed. */
    private static final int MOST_WORDS = 1 << 15;

    /** What the critic of a fold reads. */
    record Choice(Spelling spelling, int order) {}

    private final Units units;
    private final List<Choice> choices;
    private final Map<Choice, WordCounter> counters = new LinkedHashMap<>();
    private final List<PieceSink> sinks = new ArrayList<>();
    private final double[][] critics = new double[Units.FOLDS][];

    /** Takes one choice for each fold. Folds that chose alike share a counter. */
    WordCritics(Units units, List<Choice> choices) {
        this.units = units;
        this.choices = choices;
        choices.forEach(choice -> counters.computeIfAbsent(choice, this::counter));
        counters.forEach((choice, counter) -> sinks.add(choice.spelling().into(counter)));
    }

    /** Units that it will not score are only learnt from, so they share one further group. */
    private WordCounter counter(Choice choice) {
        Alphabet alphabet = choice.spelling().alphabet();
        return new WordCounter(
                alphabet,
                alphabet.lengthOf(choice.order()),
                MOST_WORDS,
                units.count() + 1,
                unit -> choices.get(units.fold(unit)).equals(choice) ? unit : units.count());
    }

    @Override
    public void begin(Piece piece) {
        sinks.forEach(sink -> sink.begin(piece));
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        sinks.forEach(sink -> sink.accept(chunk, from, to));
    }

    @Override
    public void end(Piece piece) {
        sinks.forEach(sink -> sink.end(piece));
    }

    @Override
    public void report(Consumer<Counts> receiver) {
        counters.forEach((choice, counter) -> {
            WordTree tree = new WordTree(counter.vocabulary());
            for (int fold = 0; fold < Units.FOLDS; fold++) {
                if (choices.get(fold).equals(choice)) {
                    critics[fold] = tree.critic(tree.withShorterWords(training(fold, counter)));
                    report(fold, counter, critics[fold], receiver);
                }
            }
        });
    }

    @Override
    public PieceSink again(Consumer<Counts> receiver) {
        List<PieceSink> folds = IntStream.range(0, Units.FOLDS)
                .mapToObj(fold -> choices.get(fold).spelling().into(summing(fold, receiver)))
                .toList();
        return new PieceSink() {
            private int fold;

            @Override
            public void begin(Piece piece) {
                fold = units.fold(piece.unit());
                folds.get(fold).begin(piece);
            }

            @Override
            public void accept(Chunk chunk, int from, int to) {
                folds.get(fold).accept(chunk, from, to);
            }

            @Override
            public void end(Piece piece) {
                folds.get(fold).end(piece);
            }
        };
    }

    private PieceSink summing(int fold, Consumer<Counts> receiver) {
        Choice choice = choices.get(fold);
        Scheme scheme = choice.spelling().scheme();
        Alphabet alphabet = choice.spelling().alphabet();
        return new WordSum(
                alphabet,
                alphabet.lengthOf(choice.order()),
                Objects.requireNonNull(counters.get(choice)).vocabulary(),
                critics[fold],
                (unit, windows, sum) -> receiver.accept(new Counts(
                        unit, scheme.window(choice.order()), scheme.regular(windows), new double[] {sum}, new double[] {
                            1
                        })));
    }

    private double[] training(int fold, WordCounter counter) {
        double[] sum = counter.counts(units.count());
        for (int unit = 0; unit < units.count(); unit++) {
            if (units.fold(unit) != fold) {
                counter.addCounts(unit, sum);
            }
        }
        return sum;
    }

    private void report(int fold, WordCounter counter, double[] critic, Consumer<Counts> receiver) {
        Choice choice = choices.get(fold);
        Scheme scheme = choice.spelling().scheme();
        int length = choice.spelling().alphabet().lengthOf(choice.order());
        for (int unit = 0; unit < units.count(); unit++) {
            if (units.fold(unit) == fold) {
                double[] counts = counter.counts(unit);
                for (int id = 0; id < counts.length; id++) {
                    if (counts[id] > 0 && counter.vocabulary().length(id) != length) {
                        counts[id] = 0;
                    }
                }
                receiver.accept(new Counts(
                        unit, scheme.window(choice.order()), scheme.regular(counter.windows(unit)), critic, counts));
            }
        }
    }
}
