package org.timearrow.estimators.smooth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.Training;
import org.timearrow.numerics.linear.Matrices;

/** Unbroken frames of one fold, in memory. */
final class Stretch {
    private final int fold;
    private final double[][] axes;

    Stretch(int fold, double[][] axes) {
        this.fold = fold;
        this.axes = axes;
    }

    /** The coordinates of a position or vector; otherwise channel 0 alone, which for FRET is the efficiency. */
    static int axes(Layout layout) {
        return layout.kind() == Kind.POSITION || layout.kind() == Kind.VECTOR
                ? layout.channels().size()
                : 1;
    }

    /** Whether a stationary process of this kind may wander off or advance for ever. */
    static boolean mayRoam(Kind kind) {
        return kind == Kind.POSITION || kind == Kind.ANGLE;
    }

    /** The first channels of a chunk that is full, without copying them. */
    static Stretch of(Chunk frames, int dimensions, int fold) {
        double[][] axes = new double[dimensions][];
        Arrays.setAll(axes, frames::values);
        return new Stretch(fold, axes);
    }

    /** The pieces that hold at least one step. */
    static List<Stretch> of(Training training) {
        List<Chunk> chunks = training.chunks().toList();
        return IntStream.range(0, chunks.size())
                .filter(index -> chunks.get(index).capacity() > 1)
                .mapToObj(index -> of(
                        chunks.get(index),
                        axes(training.layout()),
                        training.fold(training.pieces().get(index).unit())))
                .toList();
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
        return averaged(stride, length() % stride / 2, length() / stride);
    }

    /** So many means of {@code stride} frames, from the frame {@code first} on. */
    Stretch averaged(int stride, int first, int points) {
        if (stride == 1 && points == length()) {
            return this;
        }
        double[][] means = new double[axes.length][points];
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

    /** Moved so that its mean is 0. */
    Stretch centred() {
        return new Stretch(
                fold,
                Arrays.stream(axes)
                        .map(axis -> {
                            double mean = Matrices.sum(axis) / axis.length;
                            return Arrays.stream(axis)
                                    .map(value -> value - mean)
                                    .toArray();
                        })
                        .toArray(double[][]::new));
    }

    /** An angle as a point on the unit circle. */
    Stretch onCircle() {
        return new Stretch(fold, new double[][] {
            Arrays.stream(axes[0]).map(Math::cos).toArray(),
            Arrays.stream(axes[0]).map(Math::sin).toArray()
        });
    }
}
