package org.timearrow.numerics.counting;

import java.util.Optional;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/**
 * The pairs of {@link RunningPairs} for each of some {@link Units#covering covering units}; a pair belongs to the unit
 * of its second sample. They are differences of the running count, so estimators with different units can share one.
 *
 * @since 0.2
 */
public final class UnitPairs implements PieceSink {
    /** A tally that may take its pairs from a count that it shares with others. */
    public interface Holder {
        /** Empty if this tally does without them. */
        Optional<UnitPairs> unitPairs();
    }

    private final long[][][] counts;
    private RunningPairs running;
    private boolean shared;
    private long[][] settled;
    private long passed;
    private int unit;

    private UnitPairs(int units, int symbols) {
        counts = new long[RunningPairs.LAGS][units][symbols * symbols];
        running = new RunningPairs(symbols);
        settled = running.among(0);
    }

    /** Empty unless the samples are symbols, and few enough. */
    public static Optional<UnitPairs> of(Units units) {
        int symbols = units.recording().layout().symbols().size();
        return units.recording().layout().kind().hasSymbols() && symbols <= RunningPairs.MOST_SYMBOLS
                ? Optional.of(new UnitPairs(units.count(), symbols))
                : Optional.empty();
    }

    /** Leaves the counting to the caller, who adds each chunk of the pass before any piece of it arrives here. */
    public void readFrom(RunningPairs count) {
        running = count;
        shared = true;
    }

    @Override
    public void begin(Piece piece) {
        if (piece.unit() != unit) {
            settle();
            unit = piece.unit();
        }
        if (!shared && piece.from() == 0) {
            running.beginTrace();
        }
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        if (!shared) {
            running.add(chunk.symbols(), from, to);
        }
        passed += to - from;
    }

    /** The pairs so far at lag 1 or 2, at [unit][first × symbols + second]. The arrays are lent. */
    public long[][] at(int lag) {
        if (passed > 0) {
            settle();
        }
        return counts[lag - 1];
    }

    private void settle() {
        long[][] total = running.among(passed);
        for (int row = 0; row < total.length; row++) {
            for (int pair = 0; pair < total[row].length; pair++) {
                counts[row][unit][pair] += total[row][pair] - settled[row][pair];
            }
        }
        settled = total;
    }
}
