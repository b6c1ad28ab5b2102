package org.timearrow.models.noise;

import java.util.Arrays;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.api.process.Noise;

/** Errors that treat all wrong symbols alike. */
public final class UniformNoise implements NoiseChannel {
    private static final Parameter<Double> EPSILON = Parameter.number("epsilon", "Probability of each wrong symbol")
            .atLeast(0)
            .atMost(1);

    @Override
    public String id() {
        return "uniform";
    }

    @Override
    public String description() {
        return "Mistakes a state for any other with equal probability";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(EPSILON);
    }

    @Override
    public Noise create(Settings settings, Layout clean) {
        int size = SymbolErrors.symbolCount(id(), clean);
        double epsilon = settings.get(EPSILON);
        if (epsilon * (size - 1) > 1) {
            throw new InputException(
                            "epsilon " + Value.of(epsilon) + " for each of " + (size - 1)
                                    + " wrong symbols sums to more than 1",
                            "give at most 1/" + (size - 1))
                    .about(EPSILON);
        }
        double[][] errors = new double[size][size];
        for (int i = 0; i < size; i++) {
            Arrays.fill(errors[i], epsilon);
            errors[i][i] = 1 - epsilon * (size - 1);
        }
        return new SymbolErrors(clean, errors);
    }
}
