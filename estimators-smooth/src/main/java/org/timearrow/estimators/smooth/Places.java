package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;

/** Bounded functions of the place: harmonics of an angle, or monomials of coordinates whose outliers are reined in. */
final class Places {
    private static final int HARMONICS = 3;

    /** For one, two and three axes. */
    private static final List<Integer> HIGHEST_DEGREE = List.of(5, 4, 2);

    private static final double KNEE = 2;

    /** The function with the index {@code parent}, times one more coordinate. */
    private record Monomial(int parent, int axis, int degree) {}

    private final boolean periodic;
    private final List<Monomial> monomials = new ArrayList<>();

    Places(Layout layout) {
        periodic = layout.kind() == Kind.ANGLE;
        int axes = Stretch.axes(layout);
        monomials.add(new Monomial(0, 0, 0));
        for (int parent = 0; monomials.get(parent).degree() < HIGHEST_DEGREE.get(axes - 1); parent++) {
            for (int axis = monomials.get(parent).axis(); axis < axes; axis++) {
                monomials.add(new Monomial(parent, axis, monomials.get(parent).degree() + 1));
            }
        }
    }

    int count() {
        return periodic ? 1 + 2 * HARMONICS : monomials.size();
    }

    /** The number of functions that are not {@linkplain #isFine fine}; they come first. */
    int coarse() {
        return (int) IntStream.range(0, count()).filter(place -> !isFine(place)).count();
    }

    /** Whether the function resolves more than the first harmonic or the second degree. */
    boolean isFine(int place) {
        return (periodic ? place : monomials.get(place).degree()) > 2;
    }

    /** Writes every function at every point, given the points in units of their spread as {@code z}. */
    void evaluate(Stretch points, double[][] z, double[][] out) {
        int count = points.length();
        Arrays.fill(out[0], 0, count, 1);
        if (periodic) {
            harmonics(points.axis(0), out);
            return;
        }
        for (int place = 1; place < monomials.size(); place++) {
            Monomial monomial = monomials.get(place);
            double[] parent = out[monomial.parent()];
            double[] factor = monomial.degree() == 1 ? z[monomial.axis()] : out[1 + monomial.axis()];
            for (int t = 0; t < count; t++) {
                out[place][t] = monomial.degree() == 1 ? Current.soft(factor[t], KNEE) : parent[t] * factor[t];
            }
        }
    }

    private static void harmonics(double[] angles, double[][] out) {
        for (int t = 0; t < angles.length; t++) {
            double cos = Math.cos(angles[t]);
            double sin = Math.sin(angles[t]);
            out[1][t] = cos;
            out[2][t] = sin;
            for (int row = 3; row < 2 * HARMONICS; row += 2) {
                out[row][t] = out[row - 2][t] * cos - out[row - 1][t] * sin;
                out[row + 1][t] = out[row - 1][t] * cos + out[row - 2][t] * sin;
            }
        }
    }
}
