package org.timearrow.correction.strategyone.count;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.timearrow.api.data.Chunk;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.numerics.counting.RunningPairs;
import org.timearrow.numerics.counting.UnitPairs;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/**
 * The pairs of a pass at several lags, unit by unit. Each lag has a {@link PairCounter}, except those that the
 * {@link UnitPairs} hold. Counting long lags in triples as well gains nothing: their tables outgrow the cache.
 */
public final class LagCounts implements Lags, PieceSink {
    /** @param tables at [unit][first × symbols + second] */
    private record Counted(PieceSink counter, int overlap, Supplier<long[][]> tables) {}

    private final int symbols;
    private final Map<Integer, Counted> byLag = new TreeMap<>();
    private final Optional<UnitPairs> neighbours;
    private List<PieceSink> counters = List.of();

    /** @param mostOverlap a power of two; a lag that it does not divide is counted at every sample */
    public LagCounts(Units units, List<Integer> lags, int mostOverlap) {
        symbols = units.recording().layout().symbols().size();
        IntPredicate joinsNeighbours = lag -> lag <= RunningPairs.LAGS && stride(lag, mostOverlap) == lag;
        neighbours = lags.stream().anyMatch(joinsNeighbours::test) ? UnitPairs.of(units) : Optional.empty();
        for (int lag : lags) {
            int stride = stride(lag, mostOverlap);
            if (neighbours.isPresent() && joinsNeighbours.test(lag)) {
                UnitPairs pairs = neighbours.get();
                byLag.put(lag, new Counted(pairs, 1, () -> pairs.at(lag)));
            } else {
                PairCounter counter = new PairCounter(lag, stride, symbols, units.count());
                byLag.put(lag, new Counted(counter, lag / stride, counter::tables));
            }
        }
        keep(lag -> true);
    }

    private static int stride(int lag, int mostOverlap) {
        return lag % mostOverlap == 0 ? lag / mostOverlap : 1;
    }

    /** The counter of the shortest lags, if it is one that estimators can share. */
    public Optional<UnitPairs> neighbours() {
        return neighbours;
    }

    /** Stops counting the other lags, and forgets them. */
    public void keep(IntPredicate wanted) {
        byLag.keySet().removeIf(lag -> !wanted.test(lag));
        counters = byLag.values().stream().map(Counted::counter).distinct().toList();
    }

    @Override
    public void begin(Piece piece) {
        for (PieceSink counter : counters) {
            counter.begin(piece);
        }
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        for (PieceSink counter : counters) {
            counter.accept(chunk, from, to);
        }
    }

    @Override
    public Optional<Pairs> at(int lag) {
        return Optional.ofNullable(byLag.get(lag))
                .flatMap(counted -> Pairs.counted(
                        lag, counted.overlap(), symbols, counted.tables().get()));
    }
}
