package org.timearrow.estimators.markov.counting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;
import org.timearrow.estimators.markov.letters.Clustering;
import org.timearrow.estimators.markov.letters.Levels;
import org.timearrow.estimators.markov.letters.Runs;
import org.timearrow.estimators.markov.words.Alphabet;
import org.timearrow.estimators.markov.words.WordCounter;
import org.timearrow.numerics.counting.UnitPairs;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Spans;
import org.timearrow.numerics.heldout.Units;

/** One pass of the order-k estimator over symbols or levels. */
final class WordTally implements Tally, UnitPairs.Holder {
    /** The most words in a table, reverses included. */
    static final int MOST_WORDS = 500_000;

    private static final int UNITS = 32;

    /** Each unit has its own table, so there are fewer when words of more than 16 bits may fill them. */
    private static final int UNITS_OF_LARGE_TABLES = 12;

    private static final int SHORTEST_BLOCK_IN_WORDS = 10;
    private static final int SAMPLES_FOR_LEVELS = 1 << 20;

    private final Units units;
    private final int order;
    private final Levels levels;
    private final Alphabet alphabet;
    private final WordCounter counter;
    private final Spans clock;
    private final SampleSink input;

    /** Counts in place of the counter, where it can. */
    private final Optional<UnitPairs> pairs;

    private WordTally(Recording recording, int order, boolean distinct, Levels levels, Alphabet alphabet) {
        this.order = order;
        this.levels = levels;
        this.alphabet = alphabet;
        int wanted = alphabet.bits() * (order + 1) > 16 ? UNITS_OF_LARGE_TABLES : UNITS;
        units = Units.covering(recording, wanted, SHORTEST_BLOCK_IN_WORDS * (order + 1L));
        counter = new WordCounter(alphabet, order + 1, MOST_WORDS, units.count(), unit -> unit);
        clock = new Spans(recording.layout(), units.count(), true);
        Kind kind = recording.layout().kind();
        boolean merged = distinct || kind == Kind.DWELLS;
        pairs = order == 1 && !merged ? UnitPairs.of(units) : Optional.empty();
        PieceSink symbols = merged ? Runs.untimed().into(counter) : counter;
        PieceSink letters = kind.hasSymbols() ? symbols : levels.into(symbols);
        input = units.route(clock.and(pairs.isPresent() ? pairs.get() : new WholeTraces(letters)));
    }

    static Tally of(Recording recording, int order, boolean distinct, int wantedLevels) {
        Layout layout = recording.layout();
        boolean symbolic = layout.kind().hasSymbols();
        Levels levels = symbolic ? new Levels(List.of()) : new Clustering(firstValues(recording)).levels(wantedLevels);
        Alphabet alphabet = Alphabet.plain(symbolic ? layout.symbols().size() : levels.count());
        if (order >= alphabet.longest()) {
            return Tally.settled(Estimate.notApplicable("With " + alphabet.symbols()
                    + " symbols the order can be at most " + (alphabet.longest() - 1) + "."));
        }
        return new WordTally(recording, order, distinct, levels, alphabet);
    }

    private static double[] firstValues(Recording recording) {
        double share = Math.min(1, SAMPLES_FOR_LEVELS / (double) recording.samples());
        return recording.traces().stream()
                .map(trace -> trace.load(recording.layout(), (int) Math.ceil(share * (double) trace.length())))
                .flatMapToDouble(chunk -> Arrays.stream(chunk.values(0)))
                .toArray();
    }

    @Override
    public Optional<UnitPairs> unitPairs() {
        return pairs;
    }

    @Override
    public void beginTrace(int index) {
        input.beginTrace(index);
    }

    @Override
    public void accept(Chunk chunk, int count) {
        input.accept(chunk, count);
    }

    @Override
    public Estimate finish() {
        long[][] counted = pairs.map(found -> found.at(1)).orElse(new long[0][]);
        for (int unit = 0; unit < counted.length; unit++) {
            counter.moveTo(unit);
            counter.addPairs(counted[unit]);
        }
        if (counter.overflowed()) {
            return Estimate.notApplicable(
                    "At order " + order + " there are more than " + MOST_WORDS + " different words; lower the order.");
        }
        Layout layout = units.recording().layout();
        double stepsCovered = order + (layout.kind().hasFrames() ? layout.exposure() / layout.interval() : 0);
        Estimate estimate = new WordDivergence(counter, clock, units.count(), order, stepsCovered).estimate();
        Estimate.Builder result = estimate.toBuilder();
        if (alphabet.symbols() == 2 && order < 3 && estimate.value().isPresent()) {
            result.warning("Two symbols cannot show irreversibility below order 3.");
        }
        if (!layout.kind().hasSymbols()) {
            result.detail("boundaries", levels.toValue());
        }
        return result.build();
    }

    /** Lets words run on from one block into the next, so that the value does not depend on the cut. */
    private final class WholeTraces implements PieceSink {
        private final PieceSink letters;

        WholeTraces(PieceSink letters) {
            this.letters = letters;
        }

        @Override
        public void begin(Piece piece) {
            counter.moveTo(piece.unit());
            if (piece.from() == 0) {
                letters.begin(piece);
            }
        }

        @Override
        public void accept(Chunk chunk, int from, int to) {
            letters.accept(chunk, from, to);
        }

        @Override
        public void end(Piece piece) {
            if (piece.to() == units.recording().traces().get(piece.trace()).length()) {
                letters.end(piece);
            }
        }
    }
}
