package org.timearrow.numerics.heldout;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;

/**
 * All that the critic of one fold may learn from: the other folds, or a share of them, in memory.
 *
 * @since 0.2
 */
public final class Training {
    private final Units stored;
    private final List<Piece> pieces;
    private final long scored;
    private final long seed;

    Training(Units stored, IntPredicate folds, long scored, long seed) {
        this.stored = stored;
        this.scored = scored;
        this.seed = seed;
        pieces = stored.pieces().stream()
                .filter(piece -> folds.test(stored.fold(piece.unit())))
                .toList();
    }

    /** The kind of sample and its timing. */
    public Layout layout() {
        return stored.recording().layout();
    }

    /** The samples, with each unbroken piece as a trace. */
    public Recording recording() {
        return Recording.of(layout(), pieces.stream().map(stored::trace).toList());
    }

    /** The same pieces, each copied into a chunk that it fills. */
    public Stream<Chunk> chunks() {
        return pieces.stream().map(piece -> stored.trace(piece).load(layout(), Integer.MAX_VALUE));
    }

    /** The same pieces with their units, for a search that validates among the training folds. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** The fold of a unit, from 0 up to but excluding {@link Units#FOLDS}. */
    public int fold(int unit) {
        return stored.fold(unit);
    }

    /** Streams the pieces to the sink. */
    public void feed(PieceSink sink) {
        stored.recording().feed(new PieceRouter(pieces, sink));
    }

    /** The samples in the whole recording, over which the bound will average. */
    public long scoredSamples() {
        return scored;
    }

    /** The seed for whatever is random in the learning; each fold has its own. */
    public long seed() {
        return seed;
    }
}
