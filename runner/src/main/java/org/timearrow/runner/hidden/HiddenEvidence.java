package org.timearrow.runner.hidden;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;

/**
 * How clearly a recording is more regular or more persistent than equilibrium allows.
 *
 * @param pValue absent if there was too little to test beyond the instrument's reach
 * @param limit works out the one-sided 95 % lower limit of the entropy production rate, or 0
 * @param unlessInstrument the p-value if the instrument were ideal, or did no more than was declared
 */
public record HiddenEvidence(Sign sign, OptionalDouble pValue, DoubleSupplier limit, double unlessInstrument) {
    /** What was looked for. */
    public enum Sign {
        DWELL_SHAPE,
        PERSISTENCE
    }

    /**
     * The instrument's response.
     *
     * @param time in the recording's unit
     * @param declared whether the user vouches for it; if not, the tests keep further away
     */
    public record Reach(double time, boolean declared) {
        static final Reach IDEAL = new Reach(0, true);
    }

    /** Nothing for photons, vectors, walks in discrete time, and signals without clear levels. */
    public static Optional<HiddenEvidence> of(Recording recording, Reach reach, long seed) {
        Layout layout = recording.layout();
        if (layout.discreteTime() || recording.samples() == 0) {
            return Optional.empty();
        }
        return switch (layout.kind()) {
            case STATES, DWELLS -> Optional.of(ofDwells(Sojourns.ofSymbols(recording), layout.exposure(), reach));
            case SIGNAL, FRET ->
                ClearLevels.of(recording)
                        .map(levels -> ofDwells(levels.sojourns(recording, seed), layout.exposure(), reach));
            case POSITION, ANGLE -> Optional.of(ofTracks(TrackSample.of(recording), reach, seed));
            case PHOTONS, VECTOR -> Optional.empty();
        };
    }

    private static HiddenEvidence ofDwells(Sojourns dwells, double exposure, Reach reach) {
        // In noise a fitted path or a step finder misses dwells of many frames, which the instrument's response does
        // not
        // tell. Only a response of 0 vouches that none is missed.
        boolean doubted = dwells.isIdealised() && reach.time() > 0;
        DwellShape shape = new DwellShape(dwells, exposure, reach, doubted);
        DwellShape trusting = reach.declared() && !doubted
                ? shape
                : new DwellShape(dwells, exposure, reach.declared() ? reach : Reach.IDEAL, false);
        return new HiddenEvidence(
                Sign.DWELL_SHAPE,
                shape.pValue(),
                shape::limit,
                trusting.pValue().orElse(1));
    }

    private static HiddenEvidence ofTracks(TrackSample tracks, Reach reach, long seed) {
        OptionalDouble p = Persistence.pValue(tracks, reach);
        double ideal = (reach.declared() ? p : Persistence.pValue(tracks, Reach.IDEAL)).orElse(1);
        return new HiddenEvidence(Sign.PERSISTENCE, p, () -> AlignedBound.limit(tracks, reach, seed), ideal);
    }
}
