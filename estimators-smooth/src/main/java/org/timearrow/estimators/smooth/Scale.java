package org.timearrow.estimators.smooth;

import java.util.List;

/**
 * The size of one coordinate in the training data.
 *
 * @param spread its standard deviation
 * @param step the root mean square of its steps
 */
record Scale(double centre, double spread, double step) {
    static Scale of(List<Stretch> stretches, int axis) {
        double sum = 0;
        long points = 0;
        for (Stretch stretch : stretches) {
            for (double value : stretch.axis(axis)) {
                sum += value;
            }
            points += stretch.length();
        }
        double centre = sum / (double) points;
        double squares = 0;
        for (Stretch stretch : stretches) {
            for (double value : stretch.axis(axis)) {
                squares += (value - centre) * (value - centre);
            }
        }
        double steps = 0;
        for (Stretch stretch : stretches) {
            steps += squaredSteps(stretch.axis(axis), 1);
        }
        return new Scale(
                centre, Math.sqrt(squares / (double) points), Math.sqrt(steps / (double) (points - stretches.size())));
    }

    /** Σ (x[t + lag] − x[t])². */
    static double squaredSteps(double[] values, int lag) {
        double sum = 0;
        for (int t = lag; t < values.length; t++) {
            sum += (values[t] - values[t - lag]) * (values[t] - values[t - lag]);
        }
        return sum;
    }

    boolean moves() {
        return step > 0 && spread > 0 && Double.isFinite(step + spread);
    }
}
