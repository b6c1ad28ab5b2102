package org.timearrow.models.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.GaussianLaw;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Noise;

/** White Gaussian noise on every channel. States first become their levels. */
record AddedNoise(Layout clean, double sigma) implements Noise {
    @Override
    public Layout layout() {
        return clean.kind().hasSymbols()
                ? clean.toBuilder()
                        .kind(Kind.SIGNAL)
                        .channels(List.of("signal"))
                        .build()
                : clean;
    }

    @Override
    public Optional<Law> law(Law law) {
        return law instanceof GaussianLaw gaussian ? Optional.of(gaussian.plusNoise(sigma)) : Optional.empty();
    }

    @Override
    public TraceReader apply(TraceReader reader, RandomGenerator random) {
        TraceReader values = clean.kind().hasSymbols() ? levelsOf(reader) : reader;
        int channels = layout().channels().size();
        return new TraceReader() {
            @Override
            public int read(Chunk chunk) {
                int count = values.read(chunk);
                for (int i = 0; i < count; i++) {
                    for (int channel = 0; channel < channels; channel++) {
                        chunk.values(channel)[i] += sigma * random.nextGaussian();
                    }
                }
                return count;
            }

            @Override
            public void close() {
                reader.close();
            }
        };
    }

    private TraceReader levelsOf(TraceReader states) {
        double[] levels = new double[clean.symbols().size()];
        Arrays.setAll(
                levels,
                symbol -> clean.levels().isEmpty() ? symbol : clean.levels().get(symbol));
        return new TraceReader() {
            private Chunk symbols = Chunk.of(clean, 0);

            @Override
            public int read(Chunk chunk) {
                if (symbols.capacity() != chunk.capacity()) {
                    symbols = Chunk.of(clean, chunk.capacity());
                }
                int count = states.read(symbols);
                for (int i = 0; i < count; i++) {
                    chunk.values(0)[i] = levels[symbols.symbols()[i]];
                }
                return count;
            }
        };
    }
}
