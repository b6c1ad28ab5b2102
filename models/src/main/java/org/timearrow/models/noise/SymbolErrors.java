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
import org.timearrow.numerics.simulation.DrawTable;

/**
 * Independent errors from a matrix. It skips from one candidate error to the next, so its cost is in proportion to the
 * number of errors: a sample is a candidate with the largest error probability of any state, and a candidate is
 * redrawn from what remains of its row.
 */
final class SymbolErrors implements Noise {
    /** Shorter gaps between candidates come from a table. */
    private static final int LONG_GAP = 256;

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
    private static double[] gapLaw(double kept) {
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
        if (Double.isInfinite(gapScale)) {
            return clean;
        }
        return new TraceReader() {
            private long next = gap(random.nextInt());

            private long gap(int bits) {
                int gap = gaps.draw(0, bits, random);
                // A geometric gap has no memory: the rest of a long one has the law of a whole one.
                return gap < LONG_GAP ? gap : gap + (long) (random.nextExponential() * gapScale);
            }

            @Override
            public int read(Chunk chunk) {
                int count = clean.read(chunk);
                int[] symbols = chunk.symbols();
                long at = next;
                while (at < count) {
                    long bits = random.nextLong();
                    symbols[(int) at] = redraws.draw(symbols[(int) at], (int) bits, random);
                    at += 1 + gap((int) (bits >>> 32));
                }
                next = at - count;
                return count;
            }

            @Override
            public void close() {
                clean.close();
            }
        };
    }
}
