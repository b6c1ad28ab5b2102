package org.timearrow.estimators.smooth;

import java.util.List;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.Calibration;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.linear.Matrices;

/** A window and a family of features, cross-validated among the training folds from their moments alone. */
final class Candidate {
    private final PointWindow window;
    private final Family family;
    private final FeatureSums sums;
    private final int[] chosen;
    private final List<Moments> folds;
    private final double[][] weightsWithout = new double[Units.FOLDS][];
    private final double windows;
    private final double rootMeanSquare;
    private final double time;
    private final double gain;

    /** The i-th of {@code others} is the sum of all {@code folds} but the i-th. */
    Candidate(
            Layout layout,
            PointWindow window,
            Family family,
            FeatureSums sums,
            int[] chosen,
            List<Moments> folds,
            List<Moments> others) {
        this.window = window;
        this.family = family;
        this.sums = sums;
        this.chosen = chosen;
        this.folds = folds;
        double sum = 0;
        double squares = 0;
        for (int fold = 0; fold < folds.size(); fold++) {
            if (folds.get(fold).windows() > 0) {
                weightsWithout[fold] = others.get(fold).weights(chosen);
                sum += folds.get(fold).sum(chosen, weightsWithout[fold]);
                squares += folds.get(fold).squares(chosen, weightsWithout[fold]);
            }
        }
        windows = folds.stream().mapToDouble(Moments::windows).sum();
        rootMeanSquare = Math.sqrt(Math.max(squares, 0) / windows);
        time = windows * window.weight() * layout.timeCovered(window.frames());
        gain = windows * window.weight() * gaussianScore(sum / windows);
    }

    /** A Gaussian critic scores 2 mean² / variance at best, and no critic can show much more than ln(windows) / 2. */
    private double gaussianScore(double mean) {
        double variance = Math.max(rootMeanSquare * rootMeanSquare - mean * mean, Double.MIN_NORMAL);
        return Math.copySign(Math.min(2 * mean * mean / variance, Math.log1p(windows) / 2), mean);
    }

    PointWindow window() {
        return window;
    }

    boolean hasField() {
        return family.has(Family.Group.FIELD);
    }

    /** The bound that the moments promise. */
    double promise() {
        return gain / time;
    }

    /** The promise, less a handicap that keeps the many intricate candidates from beating a simple one by luck. */
    double merit() {
        return (gain - handicap()) / time;
    }

    private double handicap() {
        return 4 * Math.log(chosen.length) + 2 * Math.log(window.stride());
    }

    /** A critic and the bound that it can be relied on for. */
    record Trial(CurrentCritic critic, double merit) {}

    /** Scores the training windows, each with weights from the other training folds, to set the gain and the clip. */
    Trial trial(List<Stretch> training) {
        FeatureSums own = sums.select(chosen);
        Calibration calibration = new Calibration(rootMeanSquare, window.weight());
        double[] features = new double[chosen.length];
        for (Stretch stretch : training) {
            if (stretch.length() >= window.frames()) {
                Stretch points = stretch.averaged(window.stride());
                double[] weights = weightsWithout[stretch.fold()];
                own.load(points);
                window.slide(own, points.length(), features, values -> calibration.add(Matrices.dot(weights, values)));
            }
        }
        Calibration.Response response = calibration.best();
        double[] weights = Moments.without(folds, -1).weights(chosen);
        return new Trial(
                new CurrentCritic(window, family, own, weights, response), (response.worth() - handicap()) / time);
    }
}
