package org.timearrow.estimators.markov.bound;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Features;
import org.timearrow.estimators.markov.letters.Averaging;
import org.timearrow.estimators.markov.letters.Clustering;
import org.timearrow.estimators.markov.letters.Directions;
import org.timearrow.estimators.markov.letters.Increments;
import org.timearrow.estimators.markov.letters.Levels;
import org.timearrow.estimators.markov.letters.Runs;
import org.timearrow.estimators.markov.letters.Source;
import org.timearrow.estimators.markov.letters.StoredLetters;
import org.timearrow.estimators.markov.words.Alphabet;
import org.timearrow.estimators.markov.words.CycleCurrents;
import org.timearrow.estimators.markov.words.WordCounter;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;

/** The net counts of short words in each unit, in families for the sign test. */
final class WordFeatures {
    private static final int MOST_WORDS = 1 << 14;
    /** Enough pairs to close a long ring, and few enough longer words to leave the test some power. */
    private static final int MOST_PAIRS = 128;

    private static final int MOST_LONGER_WORDS = 48;

    private final Layout layout;
    private final List<List<Chunk>> units;
    private final int samples;
    private final List<Features> families = new ArrayList<>();

    private WordFeatures(Layout layout, List<List<Chunk>> units) {
        this.layout = layout;
        this.units = units;
        samples = units.stream().flatMap(List::stream).mapToInt(Chunk::capacity).sum();
    }

    static List<Features> of(Layout layout, List<List<Chunk>> units) {
        WordFeatures found = new WordFeatures(layout, units);
        if (layout.kind().hasSymbols()) {
            found.words("", found::feed, layout.symbols().size(), 1);
        } else if (layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE) {
            found.steps();
        } else {
            found.levels();
        }
        return found.families;
    }

    private void feed(PieceSink sink) {
        for (int unit = 0; unit < units.size(); unit++) {
            for (Chunk chunk : units.get(unit)) {
                Piece piece = new Piece(unit, 0, 0, chunk.capacity(), false);
                sink.begin(piece);
                sink.accept(chunk, 0, chunk.capacity());
                sink.end(piece);
            }
        }
    }

    private void steps() {
        int axes = layout.channels().size();
        Source source = this::feed;
        StoredLetters steps =
                new StoredLetters(source.through(new Increments(1, axes)), Chunk.ofValues(new double[axes][samples]));
        Directions directions = Directions.fit(steps, axes, 3);
        Alphabet alphabet = new Alphabet(directions.count(), 0, true);
        add("directions", 0.1, steps.through(directions), alphabet, 1);
        add("pairs of directions", 0.1, steps.through(directions), alphabet, 2);
    }

    private void levels() {
        Source source = this::feed;
        StoredLetters values = new StoredLetters(source.through(new Averaging(1)), Chunk.ofValues(new double[samples]));
        Clustering clustering = new Clustering(values.values(0));
        Levels three = clustering.levels(3);
        words(" of 3 levels", values.through(three), three.count(), 0.5);
        Levels five = clustering.levels(5);
        if (five.count() > three.count()) {
            add("pairs of 5 levels", 0.1, values.through(five), Alphabet.plain(five.count()), 2);
        }
    }

    /** Two letters show no arrow of time in words of fewer than four. */
    private void words(String name, Source letters, int symbols, double weight) {
        boolean dwells = layout.kind() == Kind.DWELLS;
        Alphabet plain = Alphabet.plain(symbols);
        int longer = symbols > 2 ? 3 : 4;
        add("pairs" + name, weight / 2, letters, plain, 2);
        add("words" + name, weight / 10, dwells ? letters.through(Runs.untimed()) : letters, plain, longer);
        Runs runs = Runs.timed(letters, dwells, symbols, symbols > 2 ? 2 : 3);
        add(
                "dwells" + name,
                dwells ? weight / 2 : weight / 10,
                letters.through(runs),
                new Alphabet(symbols, runs.durationBits(), false),
                longer);
    }

    private void add(String name, double weight, Source letters, Alphabet alphabet, int length) {
        if (length <= alphabet.longest()) {
            WordCounter counter = new WordCounter(alphabet, length, MOST_WORDS, units.size(), unit -> unit);
            letters.feed(counter);
            int most = length == 2 && !alphabet.signed() ? MOST_PAIRS : MOST_LONGER_WORDS;
            families.add(new Features(name, weight, CycleCurrents.currents(counter, units.size(), length, most)));
        }
    }
}
