package org.timearrow.models.noise;

import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.process.Noise;

/** Localisation or read-out noise, independent in each frame and coordinate. */
public final class GaussianNoise implements NoiseChannel {
    private static final Parameter<Double> SIGMA = Parameter.number(
                    "sigma", "Standard deviation, in the unit of the signal")
            .atLeast(0);

    @Override
    public String id() {
        return "gaussian";
    }

    @Override
    public String description() {
        return "Adds white Gaussian noise to a signal, to positions, or to the levels of states";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIGMA);
    }

    @Override
    public Noise create(Settings settings, Layout clean) {
        if (!clean.kind().hasFrames()) {
            throw new InputException(
                    "gaussian noise cannot act on " + clean.kind().id(), "use ring, uniform or matrix noise");
        }
        return new AddedNoise(clean, settings.get(SIGMA));
    }
}
