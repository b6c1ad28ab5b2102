package org.timearrow.estimators.smooth;

/**
 * A function of a few successive points that changes sign when their order is reversed. Below, z is a coordinate in
 * units of its spread and u its step in units of the typical step.
 *
 * @param axis the coordinate
 * @param other the second coordinate, for the forms that have two
 * @param lag the distance between the points, or the knee of {@link Form#SOFT_STEP}
 */
record Current(Form form, int axis, int other, int lag) {
    enum Form {
        /** The displacement over the lag. */
        STEP,
        /** A step that saturates at the knee: with STEP, it spans odd functions such as the skew of a sawtooth. */
        SOFT_STEP,
        /** u₂² − u₁²: speeding up against slowing down. */
        SPEED_UP,
        /** u₁ u₂ (u₁ + u₂): persistence that differs between the two directions. */
        PERSISTENCE,
        /** z(t) × z(t + lag): the area swept around the centre. */
        AREA,
        /** u(t) × u(t + lag): turning, wherever the centre is. */
        TURN,
        /** The change of a product of coordinates. Its mean is zero, but it cancels noise in the others. */
        GRADIENT
    }

    private static final double KNEE = 3;

    /** The distance from its first point to its last. */
    int span() {
        return switch (form) {
            case STEP, AREA -> lag;
            case SOFT_STEP, GRADIENT -> 1;
            case SPEED_UP, PERSISTENCE -> 2;
            case TURN -> lag + 1;
        };
    }

    /** Writes its value for each first point from 0 up to {@code count}. */
    void evaluate(double[][] z, double[][] u, int count, double[] out) {
        double[] steps = u[axis];
        switch (form) {
            case STEP -> {
                System.arraycopy(steps, 0, out, 0, count);
                for (int k = 1; k < lag; k++) {
                    for (int t = 0; t < count; t++) {
                        out[t] += steps[t + k];
                    }
                }
            }
            case SOFT_STEP -> {
                for (int t = 0; t < count; t++) {
                    out[t] = soft(steps[t], lag);
                }
            }
            case SPEED_UP, PERSISTENCE -> {
                double first = soft(steps[0], KNEE);
                for (int t = 0; t < count; t++) {
                    double second = soft(steps[t + 1], KNEE);
                    out[t] = (first + second) * (form == Form.SPEED_UP ? second - first : first * second);
                    first = second;
                }
            }
            case AREA -> cross(z[axis], z[other], count, out);
            case TURN -> cross(steps, u[other], count, out);
            case GRADIENT -> {
                for (int t = 0; t < count; t++) {
                    out[t] = z[axis][t + 1] * z[other][t + 1] - z[axis][t] * z[other][t];
                }
            }
        }
    }

    private void cross(double[] a, double[] b, int count, double[] out) {
        for (int t = 0; t < count; t++) {
            out[t] = a[t] * b[t + lag] - b[t] * a[t + lag];
        }
    }

    /** Follows the value near 0 and levels off at ± knee. */
    static double soft(double value, double knee) {
        return value * knee / Math.sqrt(knee * knee + value * value);
    }
}
