package org.timearrow.estimators.smooth;

import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.Calibration;
import org.timearrow.numerics.heldout.Critic;
import org.timearrow.numerics.heldout.Window;
import org.timearrow.numerics.heldout.Windows;
import org.timearrow.numerics.linear.Matrices;

/** The function f of a window that one fold is scored with. It holds a buffer, so it serves one thread. */
final class CurrentCritic implements Critic {
    private final PointWindow window;
    private final Family family;
    private final FeatureSums sums;
    private final double[] weights;
    private final Calibration.Response response;

    CurrentCritic(
            PointWindow window, Family family, FeatureSums sums, double[] weights, Calibration.Response response) {
        this.window = window;
        this.family = family;
        this.sums = sums;
        this.weights = weights;
        this.response = response;
    }

    @Override
    public Window window() {
        return new Window(window.frames(), window.hop() * window.stride(), false);
    }

    @Override
    public double[] of(Chunk piece, Windows windows) {
        int points = (windows.count() - 1) * window.hop() + window.points();
        sums.load(Stretch.of(piece, sums.axes(), 0).averaged(window.stride(), windows.first(), points));
        double[] features = new double[weights.length];
        double[] values = new double[windows.count()];
        for (int index = 0; index < values.length; index++) {
            sums.window(index * window.hop(), window.points(), features);
            double raw = Matrices.dot(weights, features);
            // A value so far beyond the training data that it overflows says nothing either way.
            values[index] = Double.isNaN(raw) ? 0 : response.of(raw);
        }
        return values;
    }

    Value description() {
        return Value.Mapping.EMPTY
                .with("features", family.id())
                .with("stride", window.stride())
                .with("window", window.frames());
    }
}
