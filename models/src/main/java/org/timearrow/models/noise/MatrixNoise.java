package org.timearrow.models.noise;

import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Layout;
import org.timearrow.api.process.Noise;
import org.timearrow.numerics.linear.ErrorMatrices;

/** Errors given by a matrix, which may be rectangular: two colours for three states, say. */
public final class MatrixNoise implements NoiseChannel {
    private static final Parameter<Matrix> ROWS = Parameter.matrix(
                    "rows", "Probability of the column's symbol in the row's true state; each row sums to 1")
            .atLeast(0)
            .atMost(1);

    @Override
    public String id() {
        return "matrix";
    }

    @Override
    public String description() {
        return "Any error matrix, with as many symbols as it has columns";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ROWS);
    }

    @Override
    public Noise create(Settings settings, Layout clean) {
        int states = SymbolErrors.symbolCount(id(), clean);
        double[][] errors = ErrorMatrices.checked(settings.get(ROWS), ROWS);
        if (errors.length != states) {
            throw new InputException(
                            "the error matrix has " + errors.length + " rows for " + states + " states",
                            "give one row for each true state")
                    .about(ROWS);
        }
        return new SymbolErrors(clean, errors);
    }
}
