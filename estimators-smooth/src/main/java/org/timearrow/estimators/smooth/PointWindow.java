package org.timearrow.estimators.smooth;

import java.util.function.Consumer;

/**
 * The shape of the windows that a critic judges.
 *
 * @param stride how many frames are averaged into a point
 */
record PointWindow(int stride, int points) {
    int frames() {
        return stride * points;
    }

    /** The points from one window to the next. */
    int hop() {
        return Math.max(1, points / 2);
    }

    /** The share of a window's steps that are not also the next window's. */
    double weight() {
        return hop() / (points - 1.0);
    }

    /** Passes the features of each window of the loaded stretch; the windows are centred in it. */
    void slide(FeatureSums sums, int length, double[] features, Consumer<double[]> action) {
        if (length < points) {
            return;
        }
        int hop = hop();
        for (int start = (length - points) % hop / 2; start + points <= length; start += hop) {
            sums.window(start, points, features);
            action.accept(features);
        }
    }
}
