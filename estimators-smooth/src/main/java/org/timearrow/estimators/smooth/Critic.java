package org.timearrow.estimators.smooth;

import java.util.function.DoubleConsumer;
import org.timearrow.api.Value;
import org.timearrow.numerics.linear.Matrices;

/** The function f of a window that one fold is scored with. It holds a buffer, so it serves one thread. */
final class Critic {
    private final Window window;
    private final Family family;
    private final FeatureSums sums;
    private final double[] weights;
    private final Calibration.Response response;
    private final double shareAtLongerLags;

    Critic(
            Window window,
            Family family,
            FeatureSums sums,
            double[] weights,
            Calibration.Response response,
            double shareAtLongerLags) {
        this.window = window;
        this.family = family;
        this.sums = sums;
        this.weights = weights;
        this.response = response;
        this.shareAtLongerLags = shareAtLongerLags;
    }

    Window window() {
        return window;
    }

    /** How much of the arrow of time in the training folds survived averaging; 1 if that could not be tried. */
    double shareAtLongerLags() {
        return shareAtLongerLags;
    }

    /** Passes f of each window of the frames. */
    void judge(Stretch frames, DoubleConsumer action) {
        Stretch points = frames.averaged(window.stride());
        if (points.length() >= window.points()) {
            sums.load(points);
            window.slide(sums, points.length(), new double[weights.length], features -> {
                double raw = Matrices.dot(weights, features);
                // A value so far beyond the training data that it overflows says nothing either way.
                action.accept(Double.isNaN(raw) ? 0 : response.of(raw));
            });
        }
    }

    Value description() {
        return Value.Mapping.EMPTY
                .with("features", family.id())
                .with("stride", window.stride())
                .with("window", window.frames());
    }
}
