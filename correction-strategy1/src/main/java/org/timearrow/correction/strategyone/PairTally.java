package org.timearrow.correction.strategyone;

import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Tally;
import org.timearrow.correction.strategyone.count.LagCounts;
import org.timearrow.correction.strategyone.count.Lags;
import org.timearrow.correction.strategyone.model.Discretisation;
import org.timearrow.correction.strategyone.model.Pairs;
import org.timearrow.correction.strategyone.model.Refusal;
import org.timearrow.numerics.counting.UnitPairs;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;

/**
 * One pass over a recording. Long lags are counted at long strides, so that all lags together cost at most five
 * additions a sample: the fewer, the longer the recording.
 */
final class PairTally implements Tally, PieceSink, UnitPairs.Holder {
    private static final int UNITS = 50;
    private static final int SHORTEST_BLOCK = 20;

    /** Beyond this, more overlap averages out little more of the noise. */
    private static final int MOST_OVERLAP = 8;

    /** Pairs overlap as long as samples × overlap stays below this. */
    private static final long OVERLAP_BUDGET = 1L << 26;

    /** After this many samples the best lag is known well enough to stop counting much shorter ones. */
    private static final long TRIAL = 1 << 22;

    private final Recording recording;
    private final Correction correction;
    private final SampleSink router;
    private final LagCounts counts;

    /** For each unit, the time waited for photons of each colour, and last the number of waits. */
    private final double[][] waits;

    private int unit;
    private long passed;
    private double lastArrival = Double.NaN;

    PairTally(Recording recording, Correction correction) {
        this.recording = recording;
        this.correction = correction;
        Units units = Units.covering(
                recording, UNITS, SHORTEST_BLOCK * correction.lag().orElse(1).longValue());
        int symbols = correction.channel().symbols();
        long affordable = Long.highestOneBit(OVERLAP_BUDGET / Math.max(1, recording.samples()));
        int overlap = (int) Math.max(1, Math.min(MOST_OVERLAP, affordable));
        counts = new LagCounts(units, lags(recording, correction).boxed().toList(), overlap);
        waits = new double[units.count()][symbols + 1];
        router = units.route(counts.and(this));
    }

    @Override
    public Optional<UnitPairs> unitPairs() {
        return counts.neighbours();
    }

    /** Each lag that may be fitted, and its double to test the fit. */
    private static IntStream lags(Recording recording, Correction correction) {
        Optional<Integer> fixed =
                correction.lag().or(() -> correction.channel().flicker() > 0 ? Optional.empty() : Optional.of(1));
        if (fixed.isPresent()) {
            return IntStream.of(fixed.get(), 2 * fixed.get());
        }
        long longest =
                recording.traces().stream().mapToLong(Trace::length).max().orElse(0);
        return IntStream.iterate(1, lag -> lag < longest && lag <= 2 * Lags.LONGEST, lag -> 2 * lag);
    }

    @Override
    public void beginTrace(int index) {
        router.beginTrace(index);
    }

    @Override
    public void accept(Chunk chunk, int count) {
        router.accept(chunk, count);
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        if (piece.from() == 0) {
            lastArrival = Double.NaN;
        }
    }

    @Override
    public void end(Piece piece) {
        boolean onTrial = passed < TRIAL;
        passed += piece.length();
        if (onTrial && passed >= TRIAL && correction.lag().isEmpty()) {
            int best = counts.best(correction.channel()).map(Pairs::lag).orElse(1);
            counts.keep(lag -> 2 * lag >= best);
        }
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        if (correction.discretisation() == Discretisation.PHOTONS && from < to) {
            addWaits(chunk.symbols(), chunk.times(), from, to);
        }
    }

    private void addWaits(int[] colours, double[] times, int from, int to) {
        double[] sums = waits[unit];
        int first = Double.isNaN(lastArrival) ? from + 1 : from;
        double last = first == from ? lastArrival : times[from];
        for (int at = first; at < to; at++) {
            sums[colours[at]] += times[at] - last;
            last = times[at];
        }
        sums[sums.length - 1] += to - first;
        lastArrival = last;
    }

    @Override
    public Estimate finish() {
        try {
            return correction.estimate(recording, counts, correction.clock(Jackknife.total(waits), waits));
        } catch (Refusal refusal) {
            return refusal.asEstimate();
        }
    }
}
