package org.timearrow.testkit;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.process.Law;
import org.timearrow.numerics.random.Seeds;

/**
 * A small experiment whose entropy production is known.
 *
 * @param errors the error matrix that an estimator is told
 * @param traces draws one stationary trace of a given length
 */
record Reference(
        String name,
        Layout layout,
        double truth,
        Optional<Matrix> errors,
        Optional<Law> law,
        BiFunction<RandomGenerator, Integer, Chunk> traces) {

    Recording recording(int count, int length, long seed) {
        return Recording.of(
                layout,
                IntStream.range(0, count)
                        .mapToObj(index -> Trace.of("trace " + index, traces.apply(Seeds.stream(seed, index), length)))
                        .toList());
    }

    EstimationContext context() {
        EstimationContext context = EstimationContext.of(1);
        return errors.map(context::withErrorMatrix).orElse(context);
    }

    @Override
    public String toString() {
        return name + (truth > 0 ? ", driven" : ", at equilibrium");
    }
}
