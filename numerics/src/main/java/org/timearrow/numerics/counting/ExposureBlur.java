package org.timearrow.numerics.counting;

import java.util.Optional;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.text.Figures;

/**
 * Whether rates fitted to a sequence of states may take its frames for instants. A state that was assigned to a whole
 * exposure depends on the path within it, by a rule that is not known, so the harm can be detected but not undone.
 *
 * @since 0.2
 */
public final class ExposureBlur {
    /** Up to here, rings rounded to the nearest or the longest state give an entropy production within a tenth. */
    private static final double MOST_JUMPS = 0.25;

    /** Of all changes of state. */
    private static final double MOST_PASSAGES = 0.02;

    private static final String REMEDY = "Fit the raw signal with hmm, or use a shorter exposure.";

    private ExposureBlur() {}

    /**
     * The reason to distrust the rates, as sentences for the user. Frames known to be instantaneous give none. Where
     * the exposure is only {@linkplain Layout#exposureAssumed assumed}, it may be as long as the frame.
     *
     * @param recording frames of states, or of a signal that has been idealised to a few values
     * @param rates of an irreducible chain in continuous time, row = from, in the recording's unit of time
     */
    public static Optional<String> doubt(Recording recording, double[][] rates) {
        Layout layout = recording.layout();
        double exposure = layout.exposureAssumed() ? layout.interval() : layout.exposure();
        if (exposure == 0 || !layout.kind().hasFrames()) {
            return Optional.empty();
        }
        double jumps = exposure * rateAfterJump(rates);
        if (jumps > MOST_JUMPS) {
            return Optional.of(
                    layout.exposureAssumed()
                            ? "At " + Figures.number(jumps)
                                    + " jumps per frame the value rests on the frames being instantaneous,"
                                    + " which the files do not state. If they are, give --exposure 0. States assigned to camera"
                                    + " frames can make it far too high or too low. " + REMEDY
                            : "At " + Figures.number(jumps)
                                    + " jumps per exposure the states are blurred, which can make the"
                                    + " value far too high or too low. " + REMEDY);
        }
        double passages = Passages.share(recording);
        return passages > MOST_PASSAGES
                ? Optional.of("The states look blurred: " + Math.round(100 * passages) + " % of the changes lead into"
                        + " a state for a single frame on the way to another, beyond what its other visits explain."
                        + " An exposure does that to a jump across a level, and the value can then be far too high"
                        + " or too low. " + REMEDY)
                : Optional.empty();
    }

    /** The escape rate averaged over visits rather than time, so that brief states count as often as they occur. */
    private static double rateAfterJump(double[][] rates) {
        double[] occupancy = Generators.stationary(rates);
        double sum = 0;
        for (int state = 0; state < rates.length; state++) {
            sum += occupancy[state] * Math.pow(Generators.escapeRate(rates, state), 2);
        }
        return sum * Generators.meanDwell(rates);
    }
}
