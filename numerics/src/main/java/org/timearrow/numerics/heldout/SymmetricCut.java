package org.timearrow.numerics.heldout;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.Seeds;

/**
 * Cuts a recording into units so that a trace and its reverse fare alike. Whatever has no middle, such as an odd sample
 * or the rounding of a block's ends, goes to one side or the other by a seeded coin.
 */
final class SymmetricCut {
    /** The share of a block that is left out between it and the next. */
    private static final double GAP_SHARE = 0.02;

    private final Recording recording;
    private final RandomGenerator coins;
    private final List<Piece> pieces = new ArrayList<>();

    private SymmetricCut(Recording recording, long seed) {
        this.recording = recording;
        coins = new SplittableRandom(Seeds.derive(seed, "cut"));
    }

    /**
     * The pieces, with their units numbered in rising order but perhaps with omissions. A unit is the largest of a
     * group, a molecule and a trace of which there are enough; failing that, a block.
     */
    static List<Piece> of(Recording recording, int enough, long blockLength, long seed) {
        SymmetricCut cut = new SymmetricCut(recording, seed);
        List<Trace> traces = recording.traces();
        boolean grouped =
                traces.stream().anyMatch(trace -> trace.origin().group().isPresent());
        int[] molecules = relatives(traces);
        int[] singles = IntStream.range(0, traces.size()).toArray();
        if (grouped || cut.effectiveNumber(molecules) >= enough) {
            cut.whole(molecules);
        } else if (cut.effectiveNumber(singles) >= enough) {
            cut.whole(singles);
        } else {
            cut.blocks(blockLength);
        }
        return cut.pieces;
    }

    /** Numbers the runs of traces that share a group or, without one, a molecule. */
    private static int[] relatives(List<Trace> traces) {
        int[] runs = new int[traces.size()];
        for (int index = 1; index < runs.length; index++) {
            TraceOrigin one = traces.get(index - 1).origin();
            TraceOrigin next = traces.get(index).origin();
            boolean related = one.group().equals(next.group())
                    && (one.group().isPresent()
                            || (one.molecule().equals(next.molecule())
                                    && one.file().equals(next.file())));
            runs[index] = runs[index - 1] + (related ? 0 : 1);
        }
        return runs;
    }

    /** Kish's (Σ n)² / Σ n², which is their number if they are equally long. */
    private double effectiveNumber(int[] unitOfTrace) {
        double[] lengths = new double[unitOfTrace.length];
        for (int index = 0; index < lengths.length; index++) {
            lengths[unitOfTrace[index]] +=
                    (double) recording.traces().get(index).length();
        }
        return Math.pow(Matrices.sum(lengths), 2) / Matrices.dot(lengths, lengths);
    }

    private void whole(int[] unitOfTrace) {
        for (int index = 0; index < unitOfTrace.length; index++) {
            add(unitOfTrace[index], index, 0, recording.traces().get(index).length(), false);
        }
    }

    private void blocks(long blockLength) {
        int unit = 0;
        for (int index = 0; index < recording.traces().size(); index++) {
            long length = recording.traces().get(index).length();
            long blocks = Math.max(1, length / blockLength);
            long margin = (long) (GAP_SHARE / 2 * (double) length / (double) blocks);
            long roundUp = coins.nextBoolean() ? blocks - 1 : 0;
            for (long block = 0; block < blocks; block++) {
                long from = (length * block + roundUp) / blocks + (block == 0 ? 0 : margin);
                long to = (length * (block + 1) + roundUp) / blocks - (block + 1 == blocks ? 0 : margin);
                add(unit++, index, from, to, blocks > 1);
            }
        }
    }

    /**
     * Samples may alternate between two classes, as open and closed dwells do. Pieces that all began with an opening
     * and ended with a closing would agree on an arrow of time, so a piece of even length loses a sample, at the end that a coin picks.
     */
    private void add(int unit, int trace, long from, long to, boolean block) {
        Layout layout = recording.layout();
        boolean mayAlternate =
                layout.kind() == Kind.DWELLS || (block && (layout.kind() == Kind.STATES || layout.discreteTime()));
        int spare = mayAlternate && (to - from) % 2 == 0 ? 1 : 0;
        long start = from + (coins.nextBoolean() ? spare : 0);
        long end = start + (to - from) - spare;
        if (start < end) {
            pieces.add(new Piece(unit, trace, start, end, coins.nextBoolean()));
        }
    }
}
