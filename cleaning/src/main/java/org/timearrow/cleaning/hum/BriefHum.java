package org.timearrow.cleaning.hum;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Robust;
import org.timearrow.cleaning.Specimens;

/**
 * Finds hum in sweeps that are too short for a spectral line. The change across one period of the mains is then
 * smaller than on either side of it, which at equilibrium it cannot be. Changes are capped, so that jumps do not swamp it.
 */
final class BriefHum {
    private static final int SAMPLES = 200_000;
    private static final int FEWEST_SWEEPS = 10;
    private static final double SIGNIFICANT_Z = 4;
    private static final double CAP = 4;

    /** In frames; a filter bends the changes at shorter lags in the same way. */
    private static final int SHORTEST_PERIOD = 12;

    private BriefHum() {}

    /** The frequency of the mains in Hz, if the sweeps repeat with it. */
    static Optional<Double> find(Recording recording) {
        Layout layout = recording.layout();
        long length = Specimens.medianLength(recording) + 1;
        // A moving track bends in the same way.
        if (length > SAMPLES || layout.kind() == Kind.POSITION || layout.kind() == Kind.ANGLE) {
            return Optional.empty();
        }
        List<Chunk> sweeps =
                Specimens.spread(recording.traces(), (int) Math.max(FEWEST_SWEEPS, SAMPLES / length)).stream()
                        .map(trace -> Specimens.middle(trace, length).load(layout, Integer.MAX_VALUE))
                        .toList();
        return LineSearch.NOMINAL_HERTZ.stream()
                .filter(hertz -> IntStream.range(0, layout.channels().size())
                        .anyMatch(channel ->
                                repeats(sweeps, channel, (int) Math.round(1 / (hertz * layout.interval())))))
                .findFirst();
    }

    private static boolean repeats(List<Chunk> sweeps, int channel, int period) {
        int aside = period / 5;
        double[] dips = sweeps.stream()
                .map(sweep -> sweep.values(channel))
                .filter(values -> values.length > period + 2 * aside)
                .mapToDouble(values ->
                        change(values, period - aside) + change(values, period + aside) - 2 * change(values, period))
                .toArray();
        return period >= SHORTEST_PERIOD
                && dips.length >= FEWEST_SWEEPS
                && StatUtils.mean(dips) > SIGNIFICANT_Z * Math.sqrt(StatUtils.variance(dips) / dips.length);
    }

    /** The mean size of the changes across a lag, as a share of a cap at a few times the noise. */
    private static double change(double[] values, int lag) {
        double cap = CAP * Robust.noise(values) + Double.MIN_NORMAL;
        return IntStream.range(lag, values.length)
                .mapToDouble(t -> Math.min(1, Math.abs(values[t] - values[t - lag]) / cap))
                .average()
                .orElse(0);
    }
}
