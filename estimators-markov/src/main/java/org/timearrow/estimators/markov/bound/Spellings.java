package org.timearrow.estimators.markov.bound;

import java.util.List;
import java.util.function.BiConsumer;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.estimators.markov.letters.Averaging;
import org.timearrow.estimators.markov.letters.Clustering;
import org.timearrow.estimators.markov.letters.Directions;
import org.timearrow.estimators.markov.letters.Encoding;
import org.timearrow.estimators.markov.letters.Increments;
import org.timearrow.estimators.markov.letters.Majority;
import org.timearrow.estimators.markov.letters.Runs;
import org.timearrow.estimators.markov.letters.Source;
import org.timearrow.estimators.markov.letters.StoredLetters;
import org.timearrow.estimators.markov.letters.Thinning;
import org.timearrow.estimators.markov.words.Alphabet;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.Training;

/** Every spelling that is worth trying on the training folds, each with the letters that it gives there. */
final class Spellings {
    private static final List<Integer> SIGNAL_LEVELS = List.of(3, 2, 4, 6, 10);

    /** Classes of displacement for one, two and three axes. */
    private static final List<List<Integer>> STEP_CLASSES = List.of(List.of(3, 5, 9), List.of(3, 5), List.of(3));

    private static final int FEWEST_LETTERS = 200;
    private static final int FEWEST_LETTERS_IN_A_PIECE = 4;

    private final Layout layout;
    private final Source training;
    private final int samples;
    private final int pieces;
    private final BiConsumer<Spelling, Source> trial;

    private Spellings(Layout layout, Source training, int samples, int pieces, BiConsumer<Spelling, Source> trial) {
        this.layout = layout;
        this.training = training;
        this.samples = samples;
        this.pieces = pieces;
        this.trial = trial;
    }

    /** Offers the spellings to the trial, the finest stride first. */
    static void offer(Training training, BiConsumer<Spelling, Source> trial) {
        Layout layout = training.layout();
        List<Piece> pieces = training.pieces();
        int samples = (int) pieces.stream().mapToLong(Piece::length).sum();
        Spellings spellings = new Spellings(layout, training::feed, samples, pieces.size(), trial);
        spellings.atStride(1);
        if (layout.kind() != Kind.DWELLS) {
            double typical = pieces.stream()
                            .mapToDouble(piece -> Math.pow((double) piece.length(), 2))
                            .sum()
                    / samples;
            double longest = Math.min(typical / FEWEST_LETTERS_IN_A_PIECE, (double) samples / FEWEST_LETTERS);
            // 2, 3, 5, 9, ...: odd strides have fewer tied votes.
            for (int stride = 2; stride <= longest; stride = 2 * stride - 1) {
                spellings.atStride(stride);
            }
        }
    }

    private void atStride(int stride) {
        if (layout.kind().hasSymbols()) {
            symbols(stride);
        } else if (layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE) {
            displacements(stride);
        } else {
            means(stride);
        }
    }

    private void symbols(int stride) {
        int count = layout.symbols().size();
        Scheme scheme = new Scheme(Reduction.SYMBOL, stride, count, 0);
        if (stride == 1) {
            withRuns(new Spelling(scheme, List.of(), Alphabet.plain(count)), training);
            return;
        }
        Thinning thinning = new Thinning(stride);
        trial.accept(
                new Spelling(scheme, List.of(thinning), Alphabet.plain(count)), letters(training, thinning, stride));
        if (stride > 2 && count == 2) {
            means(stride);
        } else if (stride > 2) {
            Majority majority = new Majority(stride, count);
            withRuns(
                    new Spelling(
                            new Scheme(Reduction.MAJORITY, stride, count, 0), List.of(majority), Alphabet.plain(count)),
                    letters(training, majority, stride));
        }
    }

    private void means(int stride) {
        Averaging averaging = new Averaging(stride);
        StoredLetters means =
                new StoredLetters(training.through(averaging), Chunk.ofValues(new double[samples / stride]));
        Clustering clustering = new Clustering(means.values(0));
        SIGNAL_LEVELS.stream()
                .map(clustering::levels)
                .distinct()
                .forEach(levels -> withRuns(
                        new Spelling(
                                new Scheme(Reduction.MEAN, stride, levels.count(), 0),
                                List.of(averaging, levels),
                                Alphabet.plain(levels.count())),
                        letters(means, levels, stride)));
    }

    private void displacements(int stride) {
        int axes = layout.channels().size();
        Increments increments = new Increments(stride, axes);
        StoredLetters steps =
                new StoredLetters(training.through(increments), Chunk.ofValues(new double[axes][samples / stride]));
        for (int classes : STEP_CLASSES.get(Math.min(axes, STEP_CLASSES.size()) - 1)) {
            Directions directions = Directions.fit(steps, axes, classes);
            trial.accept(
                    new Spelling(
                            new Scheme(Reduction.DISPLACEMENT, stride, classes, 0),
                            List.of(increments, directions),
                            new Alphabet(directions.count(), 0, true)),
                    letters(steps, directions, stride));
        }
    }

    private StoredLetters letters(Source source, Encoding encoding, int stride) {
        return new StoredLetters(source.through(encoding), Chunk.ofSymbols(new int[samples / stride + pieces]));
    }

    private void withRuns(Spelling spelling, Source letters) {
        boolean dwells = layout.kind() == Kind.DWELLS;
        if (!dwells) {
            trial.accept(spelling, letters);
        }
        for (int classes : dwells ? List.of(1, 2, 4) : List.of(1, 3)) {
            Runs runs = classes == 1
                    ? Runs.untimed()
                    : Runs.timed(letters, dwells, spelling.alphabet().symbols(), classes);
            trial.accept(spelling.merged(runs, classes), letters.through(runs));
        }
    }
}
