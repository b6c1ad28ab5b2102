package org.timearrow.estimators.smooth.heat;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.CountingEstimator;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Guarantee;
import org.timearrow.api.estimate.Tally;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.PieceSink;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.text.Figures;

/** Sekimoto's heat, σ = ⟨F ∘ dx⟩ / (kBT dt), with the force averaged over both ends of each step. */
public final class HeatEstimator implements CountingEstimator {
    private static final int UNITS = 32;
    private static final int FEWEST_UNITS = 8;
    private static final int SHORTEST_BLOCK = 16;

    /** If leaving out every second frame changes the heat by more than this share, the frames are too slow. */
    private static final double TOLERATED_CHANGE = 0.2;

    /** The columns of the sums. */
    private static final int HEAT = 0;

    private static final int TIME = 1;
    private static final int COARSE_HEAT = 2;
    private static final int COARSE_TIME = 3;

    /** The bead's step times the change of the force in the same step, in the one before and in the one after. */
    private static final int TOGETHER = 4;

    private static final int FORCE_BEFORE = 5;
    private static final int FORCE_AFTER = 6;

    @Override
    public String id() {
        return "heat";
    }

    @Override
    public String description() {
        return "The heat that a bead gives off under a known force, or in a trap of known position";
    }

    @Override
    public Guarantee guarantee() {
        return Guarantee.MODEL_DEPENDENT;
    }

    @Override
    public boolean understands(Layout layout) {
        return true;
    }

    @Override
    public boolean suits(Layout layout) {
        return layout.hasForce();
    }

    @Override
    public Tally tally(Recording recording, Settings settings, EstimationContext context) {
        if (!recording.layout().hasForce()) {
            return Tally.settled(
                    Estimate.notApplicable(
                            "heat needs a position and the force on it: give --columns x=NAME,force=NAME, or x=NAME,trap=NAME with --stiffness."));
        }
        Units units = Units.covering(recording, UNITS, SHORTEST_BLOCK);
        Sums sums = new Sums(recording.layout(), units.count());
        SampleSink sink = units.route(sums);
        return new Tally() {
            @Override
            public void beginTrace(int index) {
                sink.beginTrace(index);
            }

            @Override
            public void accept(Chunk chunk, int count) {
                sink.accept(chunk, count);
            }

            @Override
            public Estimate finish() {
                return of(Arrays.stream(sums.rows).filter(row -> row[TIME] > 0).toArray(double[][]::new));
            }
        };
    }

    private static Estimate of(double[][] rows) {
        if (rows.length < FEWEST_UNITS) {
            return Estimate.notApplicable("There is too little data for an interval: it takes " + FEWEST_UNITS
                    + " traces, or blocks of " + SHORTEST_BLOCK + " frames.");
        }
        ToDoubleFunction<double[]> rate = sums -> sums[HEAT] / sums[TIME];
        ToDoubleFunction<double[]> change = sums -> sums[COARSE_HEAT] / sums[COARSE_TIME] - rate.applyAsDouble(sums);
        double[] total = Jackknife.total(rows);
        double value = rate.applyAsDouble(total);
        if (!Double.isFinite(value)) {
            return Estimate.notApplicable("The products of force and displacement overflow; check their units.");
        }
        // What a step misses grows at least in proportion to its length, so doubling it changes at least as much again.
        double missed = change.applyAsDouble(total);
        double chance = Jackknife.of(rows, rate).standardError();
        Jackknife error = new Jackknife(Double.isFinite(missed) ? Math.hypot(chance, missed) : chance, rows.length);
        Estimate.Builder estimate =
                error.around(value).detail("units", rows.length).detail("at_half_the_frame_rate", value + missed);
        if (Math.abs(missed)
                > Math.max(
                        TOLERATED_CHANGE * Math.abs(value),
                        Math.max(chance, 3 * Jackknife.of(rows, change).standardError()))) {
            estimate.unreliable("At half the frame rate the heat would be " + Figures.number(value + missed)
                    + ", so the frames are too slow for the force; record faster.");
        }
        if (isOutOfStep(rows, total)) {
            estimate.unreliable(
                    "The force and the position may be out of step, as when they pass different filters. Such a delay feigns heat; record both alike, unless it is that of a feedback which really acts on the bead.");
        }
        if (value < -3 * error.standardError()) {
            estimate.unreliable(
                    "The heat is negative. The column may hold the force that the bead exerts, with the opposite sign, or another force does work on the bead.");
        }
        return estimate.build();
    }

    /**
     * A restoring force opposes each step of the bead at once. Like filters spread that evenly over the steps before and
     * after, and driving adds a push before a step; only a delay moves the opposition itself to one side. A
     * force that switches by itself puts half of the difference there. An exposure puts a quarter of the opposition on
     * each side; behind a filter that puts more, a push cannot be told from a delay.
     */
    private static boolean isOutOfStep(double[][] rows, double[] total) {
        ToDoubleFunction<double[]> skew = sums -> (sums[FORCE_BEFORE] - sums[FORCE_AFTER]) / sums[TIME];
        double lopsided = Math.abs(total[FORCE_BEFORE] - total[FORCE_AFTER]);
        double opposition = -Math.min(total[FORCE_BEFORE], total[FORCE_AFTER]);
        return lopsided > 4 * Jackknife.of(rows, skew).standardError() * total[TIME]
                && Math.max(lopsided, opposition) > Math.abs(total[TOGETHER]) / 2
                && opposition > 2 * lopsided / 3;
    }

    /** Adds up the heat and the time of each unit, over steps of one frame and of two. */
    private static final class Sums implements PieceSink {
        private final Layout layout;
        private final double[][] rows;

        /** The latest frame, and the one before. */
        private final double[] places = new double[2];

        private final double[] forces = new double[2];
        private final double[] times = new double[2];
        private int unit;
        private long frames;

        Sums(Layout layout, int units) {
            this.layout = layout;
            rows = new double[units][FORCE_AFTER + 1];
        }

        @Override
        public void begin(Piece piece) {
            unit = piece.unit();
            frames = piece.from() > 0 ? frames : 0;
        }

        @Override
        public void accept(Chunk chunk, int from, int to) {
            for (int at = from; at < to; at++, frames++) {
                double place = chunk.values(0)[at];
                double force = chunk.forces()[at];
                double time = layout.uneven() ? chunk.times()[at] : (double) frames * layout.interval();
                for (int back = 0; back < Math.min(2, frames); back++) {
                    rows[unit][back == 0 ? HEAT : COARSE_HEAT] += (force + forces[back]) / 2 * (place - places[back]);
                    rows[unit][back == 0 ? TIME : COARSE_TIME] += time - times[back];
                }
                if (frames > 1) {
                    rows[unit][TOGETHER] += (place - places[0]) * (force - forces[0]);
                    rows[unit][FORCE_BEFORE] += (place - places[0]) * (forces[0] - forces[1]);
                    rows[unit][FORCE_AFTER] += (places[0] - places[1]) * (force - forces[0]);
                }
                push(places, place);
                push(forces, force);
                push(times, time);
            }
        }

        private static void push(double[] recent, double value) {
            recent[1] = recent[0];
            recent[0] = value;
        }
    }
}
