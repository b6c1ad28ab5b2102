package org.timearrow.cleaning;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Recording;

/** Removes the false arrows of time that can be removed from measured data, and names those that cannot. */
public final class Cleaning {
    static final Parameter<Boolean> BLEACHING = Parameter.flag(
                    "bleaching", "Cut the frames of FRET traces in which a dye has bleached or blinked")
            .withDefault(true);
    static final Parameter<Boolean> RELAXATION = Parameter.flag(
                    "relaxation", "Cut the ends of the traces if they start otherwise than they end")
            .withDefault(true);
    static final Parameter<Boolean> BURSTS = Parameter.flag(
                    "bursts", "Keep only the bursts of a photon stream; by default, if the stream is bursty")
            .optional();
    static final Parameter<Double> BURST_THRESHOLD = Parameter.number(
                    "burst-threshold", "Photon rate that makes a burst, as a multiple of the background rate")
            .above(1)
            .withDefault(6.0);
    static final Parameter<Integer> BURST_PHOTONS = Parameter.integer("burst-photons", "Fewest photons in a burst")
            .atLeast(BurstSearch.WINDOW)
            .withDefault(30);

    private Cleaning() {}

    /** The settings, which a scenario gives as further keys of its data. */
    public static List<Parameter<?>> parameters() {
        return List.of(BLEACHING, RELAXATION, BURSTS, BURST_THRESHOLD, BURST_PHOTONS);
    }

    /** Cleans a recording. The result depends on nothing but the arguments. */
    public static Cleaned clean(Recording recording, Settings settings) {
        List<String> notes = new ArrayList<>();
        List<String> obstacles = new ArrayList<>();
        Kind kind = recording.layout().kind();
        boolean measuresLevel = kind == Kind.SIGNAL || kind == Kind.FRET;
        Recording kept = recording;
        if (measuresLevel) {
            Alternation.find(recording).ifPresent(obstacles::add);
        }
        if (kind == Kind.FRET && settings.get(BLEACHING)) {
            kept = Bleaching.cut(recording, notes::add);
        } else if (kind == Kind.FRET) {
            notes.add("Bleaching was neither looked for nor cut, as asked.");
        }
        if (kind == Kind.PHOTONS) {
            kept = Bursts.select(recording, settings, notes::add);
            DetectorEchoes.check(kept, notes::add, obstacles::add);
        }
        if (!kind.hasSymbols()) {
            StepResponse.find(kept).ifPresent(obstacles::add);
        }
        kept = Drift.check(kept, settings.get(RELAXATION), notes::add, obstacles::add);
        return new Cleaned(kept, notes, obstacles);
    }
}
