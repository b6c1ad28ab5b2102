package org.timearrow.estimators.markov.letters;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.numerics.heldout.PieceSink;

/**
 * Turns a displacement into its sign and size along each axis. The opposite displacement has the letter as far from the
 * last as this one is from the first.
 *
 * @param sizes for each axis the classes of the absolute displacement; the lowest has no sign
 */
public record Directions(List<Levels> sizes) implements Encoding {
    /** The odd number of classes for each axis that are equally likely without a drift. */
    public static Directions fit(StoredLetters increments, int axes, int classes) {
        return new Directions(IntStream.range(0, axes)
                .mapToObj(axis -> quantiles(increments.values(axis), classes))
                .toList());
    }

    private static Levels quantiles(double[] increments, int classes) {
        double[] sizes = Arrays.stream(increments).map(Math::abs).sorted().toArray();
        return new Levels(IntStream.range(0, sizes.length == 0 ? 0 : classes / 2)
                // Just below the quantile, so that steps of one fixed size keep their sign.
                .mapToObj(index -> 0.999 * sizes[(2 * index + 1) * sizes.length / classes])
                .distinct()
                .toList());
    }

    /** The number of letters. */
    public int count() {
        return sizes.stream().mapToInt(axis -> 2 * axis.count() - 1).reduce(1, Math::multiplyExact);
    }

    @Override
    public PieceSink into(PieceSink next) {
        double[][] limits = sizes.stream().map(Levels::toArray).toArray(double[][]::new);
        return new Stage(next, Stage.letters()) {
            @Override
            int convert(Chunk chunk, int from, int to) {
                int[] letters = output.symbols();
                Arrays.fill(letters, 0, to - from, 0);
                for (int axis = 0; axis < limits.length; axis++) {
                    double[] steps = chunk.values(axis);
                    int middle = limits[axis].length;
                    for (int at = from; at < to; at++) {
                        int size = Levels.of(Math.abs(steps[at]), limits[axis]);
                        letters[at - from] =
                                letters[at - from] * (2 * middle + 1) + middle + (steps[at] < 0 ? -size : size);
                    }
                }
                return to - from;
            }
        };
    }
}
