package org.timearrow.estimators.hmm.emission;

import java.util.List;
import java.util.Optional;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.estimators.hmm.data.Bins;
import org.timearrow.estimators.hmm.data.SampledParts;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.kernel.HiddenModel;

/** Chooses the emission model for a recording. */
public final class EmissionModels {
    public static final Parameter<Boolean> BRIGHTNESS = Parameter.flag(
                    "brightness",
                    "Whether each state has its own photon rate; by default it has, unless colours alone do better")
            .optional();

    /** Tokens have 16 bits, and each colour takes one for every point of the gap grid. */
    private static final int MOST_SYMBOLS = 128;

    /** The samples from which bins and grids are laid out. */
    private static final int LOOK = 1 << 17;

    private static final int BINS = 64;

    /** A signal with no more values than this has been idealised, and has no noise to fit. */
    private static final int FEW_VALUES = 8;

    private EmissionModels() {}

    /** Why no hidden Markov model is fitted to such data, if none is. */
    public static Optional<String> objection(Layout layout) {
        if (layout.kind() == Kind.VECTOR) {
            return Optional.of(
                    "A hidden Markov model is fitted to one signal, and these data are several; choose one with --columns signal=NAME.");
        }
        if (layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE) {
            return Optional.of("A hidden Markov model needs a signal that returns to a few levels, which "
                    + layout.kind().id() + " data need not do. If yours do, read them as a signal.");
        }
        int most = layout.kind() == Kind.DWELLS ? HiddenModel.MOST_STATES : MOST_SYMBOLS;
        if (layout.symbols().size() > most) {
            return Optional.of(
                    "The data have " + layout.symbols().size() + " symbols, and a hidden Markov fit takes at most "
                            + most + ". If they are measured values, read them as a signal.");
        }
        return Optional.empty();
    }

    /** The emission model for data like these, unless they are constant. */
    public static Optional<EmissionModel> of(Recording recording, FrameTransition clock, boolean brightness) {
        Layout layout = recording.layout();
        List<Chunk> look = SampledParts.of(recording, Tokens.LONGEST_PIECE / 8, LOOK, part -> {
            Chunk copy = Chunk.of(layout, part.capacity());
            part.copyTo(0, copy, 0, part.capacity());
            return copy;
        });
        if (layout.kind() == Kind.PHOTONS) {
            return Optional.of(PhotonEmission.of(SymbolWeights.of(recording), look, brightness));
        }
        if (layout.kind().hasSymbols()) {
            SymbolWeights errors = SymbolWeights.of(recording);
            if (errors.seen().length < 2) {
                return Optional.empty();
            }
            return Optional.of(
                    layout.kind() == Kind.DWELLS
                            ? DwellEmission.of(errors.levels(), look)
                            : SymbolEmission.of(errors, clock));
        }
        Bins bins = Bins.of(look, BINS);
        if (bins.size() < 2) {
            return Optional.empty();
        }
        boolean idealised = bins.distinct() <= FEW_VALUES || bins.size() == 2;
        return Optional.of(idealised ? SymbolEmission.of(bins, clock) : new SignalEmission(bins, clock));
    }
}
