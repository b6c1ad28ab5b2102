package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.Units;

/** Unbroken frames of one fold, in memory. */
final class Stretch {
    private final int fold;
    private final double[][] axes;

    Stretch(int fold, double[][] axes) {
        this.fold = fold;
        this.axes = axes;
    }

    /** The coordinates of a position; otherwise channel 0 alone, which for FRET is the efficiency. */
    static int axes(Layout layout) {
        return layout.kind() == Kind.POSITION ? layout.channels().size() : 1;
    }

    /** Whether a stationary process of this kind may wander off or advance for ever. */
    static boolean mayRoam(Kind kind) {
        return kind == Kind.POSITION || kind == Kind.ANGLE;
    }

    /** The pieces of stored units that hold at least one step. */
    static List<Stretch> of(Units stored) {
        Layout layout = stored.recording().layout();
        List<Stretch> stretches = new ArrayList<>();
        for (Piece piece : stored.pieces()) {
            if (piece.length() > 1) {
                Chunk frames = stored.trace(piece).load(layout, (int) piece.length());
                double[][] axes = new double[axes(layout)][];
                Arrays.setAll(axes, frames::values);
                stretches.add(new Stretch(stored.fold(piece.unit()), axes));
            }
        }
        return stretches;
    }

    int fold() {
        return fold;
    }

    int length() {
        return axes[0].length;
    }

    int dimensions() {
        return axes.length;
    }

    double[] axis(int axis) {
        return axes[axis];
    }

    /** The means of each {@code stride} frames. Frames left over are dropped from both ends. */
    Stretch averaged(int stride) {
        if (stride == 1) {
            return this;
        }
        int first = length() % stride / 2;
        double[][] means = new double[axes.length][length() / stride];
        for (int axis = 0; axis < axes.length; axis++) {
            for (int point = 0; point < means[axis].length; point++) {
                double sum = 0;
                for (int i = 0; i < stride; i++) {
                    sum += axes[axis][first + point * stride + i];
                }
                means[axis][point] = sum / stride;
            }
        }
        return new Stretch(fold, means);
    }

    /** An angle as a point on the unit circle. */
    Stretch onCircle() {
        return new Stretch(fold, new double[][] {
            Arrays.stream(axes[0]).map(Math::cos).toArray(),
            Arrays.stream(axes[0]).map(Math::sin).toArray()
        });
    }
}
