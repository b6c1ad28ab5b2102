package org.timearrow.models.noise;

import java.util.List;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.process.Noise;

/** The paper's error matrix: 1 − 2ε on the diagonal and ε for each neighbour. */
public final class RingNoise implements NoiseChannel {
    private static final Parameter<Double> EPSILON = Parameter.number(
                    "epsilon", "Probability of each of the two neighbours")
            .atLeast(0)
            .atMost(0.5);

    @Override
    public String id() {
        return "ring";
    }

    @Override
    public String description() {
        return "Mistakes a state for either neighbour on the cycle";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EPSILON);
    }

    @Override
    public Noise create(Settings settings, Layout clean) {
        int size = SymbolErrors.symbolCount(id(), clean);
        double epsilon = settings.get(EPSILON);
        double[][] errors = new double[size][size];
        for (int i = 0; i < size; i++) {
            errors[i][i] += 1 - 2 * epsilon;
            errors[i][(i + 1) % size] += epsilon;
            errors[i][(i + size - 1) % size] += epsilon;
        }
        return new SymbolErrors(clean, errors);
    }
}
