package org.timearrow.models.noise;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.Matrix;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Noise;

/** The perfect measurement. */
public final class NoNoise implements NoiseChannel {

    @Override
    public String id() {
        return "none";
    }

    @Override
    public String description() {
        return "Leaves the samples as they are";
    }

    @Override
    public Noise create(Settings settings, Layout clean) {
        return new Noise() {
            @Override
            public Layout layout() {
                return clean;
            }

            @Override
            public TraceReader apply(TraceReader reader, RandomGenerator random) {
                return reader;
            }

            @Override
            public Optional<Matrix> errorMatrix() {
                return clean.kind().hasSymbols()
                        ? Optional.of(Matrix.identity(clean.symbols().size()))
                        : Optional.empty();
            }

            @Override
            public Optional<Law> law(Law law) {
                return Optional.of(law);
            }
        };
    }
}
