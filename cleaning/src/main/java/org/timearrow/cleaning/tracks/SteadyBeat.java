package org.timearrow.cleaning.tracks;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Specimens;

/** Finds motion that keeps its phase for a whole trace. A molecule's own rhythm does not, and so has a broad line. */
final class SteadyBeat {
    private static final int MOST_TRACES = 5;
    private static final int SHORTEST = 256;
    private static final int LONGEST = 1 << 14;
    private static final int FEWEST_CYCLES = 16;

    /** In bins: Hann's taper confines a line to 2 on either side. */
    private static final int LINE = 2;

    private static final int SHOULDERS = 10;

    /** The mean power in the line over that in its shoulders. Noise reaches about 10. */
    private static final double CONTRAST = 50;

    /** A fainter line in the steps adds nothing that matters to a bound. */
    private static final double LEAST_SHARE = 0.002;

    private SteadyBeat() {}

    /** Whether most of the traces have one. */
    static boolean isIn(Recording recording) {
        List<Trace> traces = Specimens.spread(
                recording.traces().stream()
                        .filter(trace -> trace.length() > SHORTEST)
                        .toList(),
                MOST_TRACES);
        long beating = traces.stream()
                .map(trace -> Specimens.middle(trace, LONGEST).load(recording.layout(), Integer.MAX_VALUE))
                .filter(frames -> IntStream.range(
                                0, recording.layout().channels().size())
                        .anyMatch(axis -> hasLine(power(frames.values(axis)), frames.capacity())))
                .count();
        return 2 * beating > traces.size();
    }

    /** Of the tapered steps, padded to a power of two. */
    private static double[] power(double[] values) {
        int steps = values.length - 1;
        double mean = (values[steps] - values[0]) / steps;
        double[][] transform = new double[2][Integer.highestOneBit(2 * steps - 1)];
        for (int t = 0; t < steps; t++) {
            transform[0][t] = (values[t + 1] - values[t] - mean) * Math.pow(Math.sin(Math.PI * (t + 0.5) / steps), 2);
        }
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.FORWARD);
        return IntStream.range(0, transform[0].length / 2)
                .mapToDouble(bin -> transform[0][bin] * transform[0][bin] + transform[1][bin] * transform[1][bin])
                .toArray();
    }

    private static boolean hasLine(double[] power, int frames) {
        double bin = 2.0 * power.length / frames;
        int line = (int) Math.ceil(LINE * bin);
        int reach = (int) Math.ceil(SHOULDERS * bin);
        double least = LEAST_SHARE * StatUtils.sum(power);
        return IntStream.range((int) (FEWEST_CYCLES * bin), power.length - reach)
                .anyMatch(centre -> {
                    double inner = StatUtils.sum(power, centre - line, 2 * line + 1);
                    double outer = StatUtils.sum(power, centre - reach, 2 * reach + 1) - inner;
                    return inner > least && inner / (2 * line + 1) > CONTRAST * outer / (2 * (reach - line));
                });
    }
}
