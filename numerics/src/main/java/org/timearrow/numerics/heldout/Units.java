package org.timearrow.numerics.heldout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.data.Trace;

/**
 * A recording cut into nearly independent units, which are dealt in turn to {@link #FOLDS} folds. A unit is a whole
 * molecule or trace, a block of a long trace, or a run of short traces. The cut never looks at the samples. Immutable.
 *
 * @since 0.2
 */
public final class Units {
    /** The number of folds. The calibration of the held-out p-value holds for this many or fewer. */
    public static final int FOLDS = 5;

    /** The p-value rests on the signs of the units, so it takes about this many to reach its full power. */
    private static final int SCORING_UNITS = 128;

    private final Recording recording;
    private final List<Piece> pieces;
    private final int count;

    private Units(Recording recording, List<Piece> pieces) {
        this.recording = recording;
        this.pieces = List.copyOf(pieces);
        count = pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).unit() + 1;
    }

    /**
     * Units for a test or a held-out bound: at most 256, with gaps between the blocks of a trace. A trace and its reverse
     * are cut alike. Molecules differ, so they stay whole wherever there are enough of them.
     *
     * @param enough so many molecules or traces of like length are not cut into blocks
     * @param shortestBlock no trace is cut into blocks of fewer samples, gap included
     */
    public static Units forScoring(Recording recording, int enough, long shortestBlock, long seed) {
        long block = Math.max(recording.samples() / SCORING_UNITS, Math.max(1, shortestBlock));
        return new Units(recording, pooled(SymmetricCut.of(recording, enough, block, seed), SCORING_UNITS));
    }

    /**
     * Units for a standard error, which hold every sample. A piece that starts after sample 0 continues the one before.
     *
     * @param wanted the number of units to aim for; there are at most twice as many
     * @param shortestBlock no trace is cut into blocks of fewer samples
     */
    public static Units covering(Recording recording, int wanted, long shortestBlock) {
        List<Trace> traces = recording.traces();
        double total = (double) recording.samples();
        double squares = traces.stream()
                .mapToDouble(trace -> Math.pow((double) trace.length(), 2))
                .sum();
        // Molecules differ, so whole traces are the better units wherever there are enough of them.
        boolean keepWhole = total * total >= 0.5 * wanted * squares;
        long share = Math.max(1, (long) (total / wanted));
        long blockLength = Math.max(share, shortestBlock);
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < traces.size(); index++) {
            long length = traces.get(index).length();
            long blocks = keepWhole ? 1 : Math.max(1, length / blockLength);
            for (long block = 0; block < blocks && length > 0; block++) {
                pieces.add(
                        new Piece(pieces.size(), index, length * block / blocks, length * (block + 1) / blocks, false));
            }
        }
        return new Units(recording, pooled(pieces, wanted));
    }

    /** Numbers the units anew. If there are too many, neighbours share one until 1/wanted of the samples has passed. */
    private static List<Piece> pooled(List<Piece> pieces, int wanted) {
        long total = pieces.stream().mapToLong(Piece::length).sum();
        boolean tooMany = pieces.stream()
                        .mapToInt(Piece::unit)
                        .distinct()
                        .limit(2L * wanted + 1)
                        .count()
                > 2L * wanted;
        List<Piece> result = new ArrayList<>();
        long passed = 0;
        long slot = -1;
        int previous = -1;
        int unit = -1;
        for (Piece piece : pieces) {
            long reached = (passed + piece.length() / 2) * wanted / total;
            if (piece.unit() != previous && (!tooMany || reached > slot)) {
                slot = reached;
                unit++;
            }
            previous = piece.unit();
            result.add(piece.inUnit(unit));
            passed += piece.length();
        }
        return result;
    }

    /** The recording that the pieces refer to. */
    public Recording recording() {
        return recording;
    }

    /** The number of units. */
    public int count() {
        return count;
    }

    /** The fold of a unit, from 0. */
    public int fold(int unit) {
        return unit % FOLDS;
    }

    /** All pieces in the order of the recording, which is also that of their units. None is empty. */
    public List<Piece> pieces() {
        return pieces;
    }

    /** Adapts a sink to one pass over the whole recording, such as the pass that counting estimators share. */
    public SampleSink route(PieceSink sink) {
        return new PieceRouter(pieces, sink);
    }

    /** Streams every piece to the sink, reading the recording once. */
    public void feed(PieceSink sink) {
        recording.feed(route(sink));
    }

    /** The samples of a piece. On a streamed trace this passes all earlier ones: prefer {@link #feed} there. */
    public Trace trace(Piece piece) {
        return recording.traces().get(piece.trace()).slice(piece.from(), piece.to());
    }

    /**
     * The same units in memory, read in one pass, with each piece as a trace of its own. If they hold more samples than
     * the limit, each keeps the same share of its samples: its first pieces, and the middle of the last.
     */
    public Units stored(int limit) {
        List<Piece> kept = shortened(limit);
        List<Trace> traces = new ArrayList<>();
        List<Piece> renumbered = new ArrayList<>();
        recording.feed(new PieceRouter(kept, new PieceSink() {
            private Chunk held = Chunk.of(recording.layout(), 0);
            private int filled;

            @Override
            public void begin(Piece piece) {
                held = Chunk.of(recording.layout(), (int) piece.length());
                filled = 0;
                renumbered.add(new Piece(piece.unit(), traces.size(), 0, piece.length(), piece.late()));
                traces.add(Trace.of(recording.traces().get(piece.trace()).name(), held));
            }

            @Override
            public void accept(Chunk chunk, int from, int to) {
                chunk.copyTo(from, held, filled, to - from);
                filled += to - from;
            }
        }));
        return new Units(Recording.of(recording.layout(), traces), renumbered);
    }

    private List<Piece> shortened(int limit) {
        long[] quota = new long[count];
        pieces.forEach(piece -> quota[piece.unit()] += piece.length());
        double share = Math.min(1, limit / (double) Arrays.stream(quota).sum());
        Arrays.setAll(quota, unit -> Math.max(1, (long) (share * (double) quota[unit])));
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            long length = Math.min(piece.length(), quota[piece.unit()]);
            if (length > 0) {
                quota[piece.unit()] -= length;
                long from = piece.from() + piece.leading(piece.length() - length);
                kept.add(new Piece(piece.unit(), piece.trace(), from, from + length, piece.late()));
            }
        }
        return kept;
    }
}
