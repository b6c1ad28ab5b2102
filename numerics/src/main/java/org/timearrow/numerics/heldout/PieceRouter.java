package org.timearrow.numerics.heldout;

import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.SampleSink;

/** Splits a stream of whole traces into pieces and drops what lies between them. */
final class PieceRouter implements SampleSink {
    private final List<Piece> pieces;
    private final PieceSink sink;
    private int next;
    private int trace;
    private long position;

    PieceRouter(List<Piece> pieces, PieceSink sink) {
        this.pieces = pieces;
        this.sink = sink;
    }

    @Override
    public void beginTrace(int index) {
        trace = index;
        position = 0;
    }

    @Override
    public void accept(Chunk chunk, int count) {
        long end = position + count;
        while (next < pieces.size()) {
            Piece piece = pieces.get(next);
            if (piece.trace() != trace || piece.from() >= end) {
                break;
            }
            if (piece.from() >= position) {
                sink.begin(piece);
            }
            sink.accept(
                    chunk, (int) Math.max(piece.from() - position, 0), (int) Math.min(piece.to() - position, count));
            if (piece.to() > end) {
                break;
            }
            sink.end(piece);
            next++;
        }
        position = end;
    }
}
