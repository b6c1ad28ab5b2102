package org.example.waiting;

import java.util.List;
import java.util.random.RandomGenerator;
import org.timearrow.api.InputException;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.Noise;

/** A detector that registers each photon with a fixed probability. */
public final class MissedDetections implements NoiseChannel {
    private static final Parameter<Double> EFFICIENCY = Parameter.number(
                    "efficiency", "Probability that a photon is detected")
            .above(0)
            .atMost(1);

    @Override
    public String id() {
        return "missed-detections";
    }

    @Override
    public String description() {
        return "Loses photons at random";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EFFICIENCY);
    }

    @Override
    public Noise create(Settings settings, Layout clean) {
        if (clean.kind() != Kind.PHOTONS) {
            throw new InputException(
                    "missed-detections cannot act on " + clean.kind().id(), "use the photons sampler");
        }
        return new Thinning(clean, settings.get(EFFICIENCY));
    }

    private record Thinning(Layout layout, double efficiency) implements Noise {
        @Override
        public double samplesPerInput() {
            return efficiency;
        }

        @Override
        public TraceReader apply(TraceReader clean, RandomGenerator random) {
            return new TraceReader() {
                @Override
                public int read(Chunk chunk) {
                    // Returning 0 ends the trace, so a chunk that loses all its photons is followed by the next.
                    for (int count = clean.read(chunk); count > 0; count = clean.read(chunk)) {
                        int kept = thin(chunk, count, random);
                        if (kept > 0) {
                            return kept;
                        }
                    }
                    return 0;
                }

                @Override
                public void close() {
                    clean.close();
                }
            };
        }

        private int thin(Chunk chunk, int count, RandomGenerator random) {
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (random.nextDouble() < efficiency) {
                    chunk.symbols()[kept] = chunk.symbols()[i];
                    chunk.times()[kept++] = chunk.times()[i];
                }
            }
            return kept;
        }
    }
}
