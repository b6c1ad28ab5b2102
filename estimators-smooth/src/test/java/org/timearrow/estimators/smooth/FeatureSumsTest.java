package org.timearrow.estimators.smooth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Kind;

class FeatureSumsTest {
    private static final int POINTS = 7;

    private static double[] window(FeatureSums sums, int features, double[][] axes, int start) {
        double[] values = new double[features];
        sums.load(new Stretch(0, axes));
        sums.window(start, POINTS, values);
        return values;
    }

    /** The bound holds only if this does. The reversed window is loaded alone, which also checks the running sums. */
    @ParameterizedTest
    @CsvSource({"SIGNAL, 1", "ANGLE, 1", "POSITION, 2", "POSITION, 3"})
    void everyFeatureDependsOnItsWindowAloneAndChangesSignWithTime(Kind kind, int dimensions) {
        RandomGenerator random = new SplittableRandom(dimensions);
        double[][] path = new double[dimensions][];
        Arrays.setAll(path, axis -> random.doubles(30, -2, 2).toArray());
        int start = 11;
        double[][] reversed = new double[dimensions][];
        Arrays.setAll(
                reversed,
                axis -> IntStream.range(0, POINTS)
                        .mapToDouble(t -> path[axis][start + POINTS - 1 - t])
                        .toArray());
        Places places = new Places(Paths.layout(kind, dimensions, 1).build());
        List<Feature> features = Feature.catalogue(dimensions, places, true);
        FeatureSums sums = new FeatureSums(features, places, Collections.nCopies(dimensions, new Scale(0.3, 1.2, 0.8)));

        double[] forward = window(sums, features.size(), path, start);
        double[] backward = window(sums, features.size(), reversed, 0);

        for (int index = 0; index < forward.length; index++) {
            assertTrue(Math.abs(forward[index]) > 1e-8, features.get(index).toString());
            assertEquals(
                    -forward[index], backward[index], 1e-10, features.get(index).toString());
        }
    }
}
