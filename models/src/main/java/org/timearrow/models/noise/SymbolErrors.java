package org.timearrow.models.noise;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Noise;
import org.timearrow.numerics.random.DrawTable;

/**
 * Independent errors from a matrix. It skips from one candidate error to the next, so its cost is in proportion to the
 * number of errors: a sample is a candidate with the largest error probability of any state, and a candidate is
 * redrawn from what remains of its row.
 */
final class SymbolErrors implements Noise {
    /** Shorter gaps between candidates come from a table. */
    static final int LONG_GAP = 256;

    private final Layout layout;
    private final Matrix errors;
    private final DrawTable redraws;
    private final DrawTable gaps;
    /** Turns a unit exponential into the geometric number of samples before the next candidate. */
    private final double gapScale;

    SymbolErrors(Layout clean, double[][] rows) {
        int symbols = rows[0].length;
        layout = symbols == rows.length
                ? clean
                : clean.toBuilder().symbols(symbols).build();
        errors = Matrix.of(rows);
        double kept = 1;
        for (int state = 0; state < rows.length; state++) {
            kept = Math.min(kept, state < symbols ? rows[state][state] : 0);
        }
        gapScale = kept == 1 ? Double.POSITIVE_INFINITY : -1 / Math.log(kept);
        double[][] rests = new double[rows.length][];
        for (int state = 0; state < rows.length; state++) {
            rests[state] = rows[state].clone();
            if (state < symbols && kept < 1) {
                rests[state][state] -= kept;
            }
        }
        redraws = new DrawTable(rests);
        gaps = new DrawTable(gapLaw(kept));
    }

    /** The probability of each short gap, and last that of all the long ones. */
    static double[] gapLaw(double kept) {
        double[] law = new double[LONG_GAP + 1];
        Arrays.setAll(law, gap -> StrictMath.pow(kept, gap) * (gap < LONG_GAP ? 1 - kept : 1));
        return law;
    }

    /** The number of symbols that the named channel is to confuse. */
    static int symbolCount(String channel, Layout clean) {
        if (!clean.kind().hasSymbols()) {
            throw new InputException(
                    channel + " noise confuses symbols, but these samples are real values ("
                            + clean.kind().id() + ")",
                    "use gaussian noise, or sample a discrete model with strobe or photons");
        }
        return clean.symbols().size();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Optional<Matrix> errorMatrix() {
        return Optional.of(errors);
    }

    @Override
    public TraceReader apply(TraceReader clean, RandomGenerator random) {
        return Double.isInfinite(gapScale) ? clean : new Reader(clean, random);
    }

    private final class Reader implements TraceReader {
        private final TraceReader clean;
        private final RandomGenerator random;

        /** The place of the next candidate, from the start of the next chunk. */
        private long next;

        /** A candidate takes one random number: the low half for its symbol, the high half for the gap after it. */
        private long bits;

        Reader(TraceReader clean, RandomGenerator random) {
            this.clean = clean;
            this.random = random;
            next = gap(random.nextInt());
        }

        @Override
        public int read(Chunk chunk) {
            int count = clean.read(chunk);
            int[] symbols = chunk.symbols();
            while (next < count) {
                int at = redrawByTable(symbols, (int) next, count);
                next = at;
                if (at < count) {
                    symbols[at] = redraws.draw(symbols[at], (int) bits, random);
                    next += 1 + gap((int) (bits >>> 32));
                }
            }
            next -= count;
            return count;
        }

        /**
         * Stops at the first candidate that the tables do not settle, and leaves its random number in {@link #bits}. A
         * loop without the rare cases keeps its state in registers.
         */
        private int redrawByTable(int[] symbols, int from, int count) {
            int at = from;
            while (at < count) {
                long drawn = random.nextLong();
                int symbol = redraws.lookUp(symbols[at], (int) drawn);
                int gap = gaps.lookUp(0, (int) (drawn >>> 32));
                if (symbol < 0 || gap < 0 || gap >= LONG_GAP) {
                    bits = drawn;
                    break;
                }
                symbols[at] = symbol;
                at += 1 + gap;
            }
            return at;
        }

        private long gap(int gapBits) {
            int gap = gaps.draw(0, gapBits, random);
            // A geometric gap has no memory: the rest of a long one has the law of a whole one.
            return gap < LONG_GAP ? gap : gap + (long) (random.nextExponential() * gapScale);
        }

        @Override
        public void close() {
            clean.close();
        }
    }
}
