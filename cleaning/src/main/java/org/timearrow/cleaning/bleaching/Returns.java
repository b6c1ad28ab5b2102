package org.timearrow.cleaning.bleaching;

import java.util.BitSet;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;

/** Tells a state that molecules come back from, which is theirs, from bleaching, which is for good. */
final class Returns {
    /** With fewer returns the tests below have no power, and the state is not shown to be genuine. */
    private static final int FEWEST_RETURNS = 10;

    /** Generous, since a needless trim costs a little data and a missed one costs the verdict. */
    private static final double SIGNIFICANCE = 0.02;

    private int starts;
    private int ends;
    private long framesAtEnds;
    private double excessAtEnds;
    private double excessSquares;
    private long returns;
    private long framesBeforeReturns;

    /** Counts the dark stretches of one trace. */
    void add(Evidence evidence) {
        BitSet dark = evidence.darkFrames();
        int last = evidence.frames() - 1;
        double excess = (double) (last - dark.previousClearBit(last)) - dark.nextClearBit(0);
        excessAtEnds += excess;
        excessSquares += excess * excess;
        for (int from = dark.nextSetBit(0); from >= 0; ) {
            int to = dark.nextClearBit(from);
            if (to < evidence.frames()) {
                starts += from == 0 ? 1 : 0;
                returns++;
                framesBeforeReturns += to - from;
            } else if (from > 0) {
                ends++;
                framesAtEnds += to - from;
            }
            from = dark.nextSetBit(to);
        }
    }

    /** Whether traces end in the state more often than they start in it, or stay longer there than dwells last. */
    boolean looksLikeBleaching() {
        if (ends == 0) {
            return false;
        }
        if (returns < FEWEST_RETURNS) {
            return ends > starts || lingers();
        }
        return Beta.regularizedBeta(0.5, ends, starts + 1.0) < SIGNIFICANCE
                || (starts < FEWEST_RETURNS ? lingers() : outlastsStarts());
    }

    /** The better yardstick where there are enough starts, since it allows for dwells of any distribution. */
    private boolean outlastsStarts() {
        return Erf.erfc(excessAtEnds / Math.sqrt(2 * excessSquares)) / 2 < SIGNIFICANCE;
    }

    /** For exponential dwells, the share of the dark time that precedes a return follows a beta distribution. */
    private boolean lingers() {
        double share = framesBeforeReturns / (double) (framesBeforeReturns + framesAtEnds);
        return Beta.regularizedBeta(share, (double) returns, ends) < SIGNIFICANCE;
    }
}
