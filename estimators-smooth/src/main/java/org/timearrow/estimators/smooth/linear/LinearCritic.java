package org.timearrow.estimators.smooth.linear;

import java.util.Arrays;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Calibration;
import org.timearrow.numerics.heldout.Critic;
import org.timearrow.numerics.heldout.Window;
import org.timearrow.numerics.heldout.Windows;

/**
 * The sum of a form over the steps of a window, scaled and clipped.
 *
 * @param stride how many frames are averaged into a point
 * @param points in a window
 * @param scale what the sum is multiplied by before the response takes it
 */
record LinearCritic(
        Parity parity,
        StepForm form,
        LinearFit.Shrinkage shrinkage,
        int stride,
        int points,
        double scale,
        Calibration.Response response)
        implements Critic {
    /** The points from one window to the next. */
    static int hop(int points) {
        return Math.max(1, points / 2);
    }

    @Override
    public Window window() {
        return new Window(stride * points, stride * hop(points), false);
    }

    @Override
    public double[] of(Chunk piece, Windows windows) {
        int hop = hop(points);
        double[] sums = form.running(parity, piece, windows.first(), stride, (windows.count() - 1) * hop + points - 1);
        double[] values = new double[windows.count()];
        Arrays.setAll(values, index -> response.of(scale * (sums[index * hop + points - 1] - sums[index * hop])));
        return values;
    }

    /** What was chosen, for the details. */
    Value description() {
        return Value.Mapping.EMPTY
                .with("features", shrinkage.id())
                .with("stride", stride)
                .with("window", stride * points);
    }
}
