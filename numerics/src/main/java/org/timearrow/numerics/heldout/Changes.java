package org.timearrow.numerics.heldout;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;

/** A unit in which nothing changes reads the same in both directions, so it gives no bound a chance. */
final class Changes {
    private Changes() {}

    /** The refusal, if too few of these {@link Units#stored stored} units hold a change of symbol or value. */
    static Optional<Estimate> tooFew(Units stored) {
        Layout layout = stored.recording().layout();
        long changing = stored.pieces().stream()
                .filter(piece -> changes(stored.trace(piece).load(layout, Integer.MAX_VALUE), layout))
                .mapToInt(Piece::unit)
                .distinct()
                .limit(HeldOutScore.FEWEST_UNITS)
                .count();
        Kind kind = layout.kind();
        String what = kind == Kind.PHOTONS ? "colour" : kind.hasSymbols() ? "state" : "value";
        return changing < HeldOutScore.FEWEST_UNITS
                ? Optional.of(HeldOutScore.tooFewUnits(changing, "in which the " + what + " changes"))
                : Optional.empty();
    }

    private static boolean changes(Chunk piece, Layout layout) {
        int channels = layout.kind() == Kind.FRET ? 1 : layout.channels().size();
        return Arrays.stream(piece.symbols()).anyMatch(symbol -> symbol != piece.symbols()[0])
                || IntStream.range(0, channels)
                        .mapToObj(piece::values)
                        .anyMatch(values -> Arrays.stream(values).anyMatch(value -> value != values[0]));
    }
}
