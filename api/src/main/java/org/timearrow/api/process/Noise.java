package org.timearrow.api.process;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.Matrix;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;

/** Measurement errors for samples of one layout. Immutable. */
public interface Noise {
    /** The layout of the noisy samples. */
    Layout layout();

    /** Corrupts one trace, drawing from this generator alone. Photons may be dropped or added. */
    TraceReader apply(TraceReader clean, RandomGenerator random);

    /** The mean number of noisy samples for each clean one. */
    default double samplesPerInput() {
        return 1;
    }

    /** P(observed symbol | true symbol), row = true, if the noise is nothing but such independent errors. */
    default Optional<Matrix> errorMatrix() {
        return Optional.empty();
    }

    /** The law of the noisy samples, if it is known. By default it follows from the error matrix. */
    default Optional<Law> law(Law clean) {
        if (clean instanceof HiddenMarkovLaw hidden) {
            return errorMatrix().map(errors -> hidden.through(errors, layout()));
        }
        return Optional.empty();
    }
}
