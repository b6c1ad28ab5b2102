package org.timearrow.report.verdict;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.timearrow.api.data.Kind;
import org.timearrow.report.markup.Table;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** What can make the recording of a molecule at equilibrium irreversible, and how to rule it out. */
public final class Controls {
    private record Artefact(String cause, String effect, String control, Set<Kind> kinds) {}

    /** States and dwells may have been made from any signal. */
    private static final List<Artefact> ARTEFACTS = List.of(
            new Artefact(
                    "Photobleaching",
                    "A dye goes dark and never returns.",
                    "Change the laser power; the result should not follow it.",
                    EnumSet.complementOf(EnumSet.of(Kind.POSITION, Kind.ANGLE))),
            new Artefact(
                    "Drift",
                    "The focus, stage or baseline moves one way, or the solution flows.",
                    "Record a fixed marker or a static sample for just as long.",
                    EnumSet.allOf(Kind.class)),
            new Artefact(
                    "Relaxation after mixing",
                    "The sample is still on its way to equilibrium.",
                    "Wait longer, or analyse the early and the late data apart.",
                    EnumSet.allOf(Kind.class)),
            new Artefact(
                    "Alternating lasers",
                    "The excitation runs through a fixed cycle.",
                    "Keep only the frames or photons of one laser.",
                    EnumSet.of(Kind.FRET, Kind.PHOTONS, Kind.STATES, Kind.DWELLS)),
            new Artefact(
                    "A causal low-pass filter",
                    "Every jump is followed, but not preceded, by a tail.",
                    "Record unfiltered, or keep samples several filter times apart.",
                    EnumSet.complementOf(EnumSet.of(Kind.PHOTONS))),
            new Artefact(
                    "Detector afterpulsing",
                    "A false count follows a true one, more so in one detector than in another.",
                    "Record a steady light source at the same count rate.",
                    EnumSet.of(Kind.PHOTONS)),
            new Artefact(
                    "Idealisation with a driven model",
                    "States assigned by a model with a cycle inherit its direction.",
                    "Analyse the raw signal, or assign states under detailed balance.",
                    EnumSet.complementOf(EnumSet.of(Kind.PHOTONS, Kind.POSITION, Kind.ANGLE))));

    private Controls() {}

    public static List<Tag> of(Kind kind) {
        return List.of(
                Html.note("The bounds are true of the recording. Each of these can give it an arrow of time that is not"
                        + " the molecule's, and the data alone cannot always show that. The best control covers all at"
                        + " once: the same measurement without the fuel or the driving force."),
                new Table<>(ARTEFACTS.stream()
                                .filter(artefact -> artefact.kinds().contains(kind))
                                .toList())
                        .prose("To rule out", Artefact::cause)
                        .prose("Why it has a direction", Artefact::effect)
                        .prose("Control", Artefact::control)
                        .toTag());
    }
}
