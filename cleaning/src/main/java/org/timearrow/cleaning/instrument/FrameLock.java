package org.timearrow.cleaning.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Specimens;

/** Finds a pattern that is locked to the frame count, as when lasers take turns and their frames share a column. */
final class FrameLock {
    private static final int SAMPLES = 200_000;
    private static final int LONGEST_PERIOD = 4;

    /** Over this many frames no molecule keeps its phase against the camera's clock. */
    private static final int FEWEST_FRAMES = 60;

    /** The share of the frame-to-frame variance that the pattern must explain. */
    private static final double LOCKED_SHARE = 0.25;

    private FrameLock() {}

    /** The obstacle, if most traces alternate. */
    static Optional<String> find(Recording recording) {
        List<Chunk> excerpts = Specimens.of(recording, SAMPLES)
                .filter(frames -> frames.capacity() >= FEWEST_FRAMES)
                .toList();
        int channels = recording.layout().channels().size();
        boolean alternates = IntStream.rangeClosed(2, LONGEST_PERIOD)
                .anyMatch(period ->
                        IntStream.range(0, channels).anyMatch(channel -> mostAreLocked(excerpts, channel, period)));
        return alternates
                ? Optional.of(
                        "The signal has a pattern that repeats every 2 to " + LONGEST_PERIOD + " frames, in step with"
                                + " the camera, as under alternating lasers or electrical pickup. Export the frames of one laser"
                                + " only, or remove the pickup.")
                : Optional.empty();
    }

    private static boolean mostAreLocked(List<Chunk> excerpts, int channel, int period) {
        return 2
                        * excerpts.stream()
                                .filter(frames -> isLocked(frames.values(channel), period))
                                .count()
                > excerpts.size();
    }

    private static boolean isLocked(double[] values, int period) {
        int cycles = (values.length - 1) / period;
        double[] byPhase = new double[period];
        double squares = 0;
        for (int t = 0; t < cycles * period; t++) {
            double step = values[t + 1] - values[t];
            byPhase[t % period] += step;
            squares += step * step;
        }
        double mean = Arrays.stream(byPhase).sum() / period;
        double explained = Arrays.stream(byPhase)
                .map(sum -> (sum - mean) * (sum - mean) / cycles)
                .sum();
        // The second term keeps the rounding errors of a steady ramp from counting as a pattern.
        return explained > LOCKED_SHARE * (squares - mean * mean * period / cycles) + 1e-9 * squares;
    }
}
