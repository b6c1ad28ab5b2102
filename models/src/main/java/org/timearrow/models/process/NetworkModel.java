package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;

/** A Markov jump process given by all its rates. */
public final class NetworkModel implements Model {
    private static final Parameter<Matrix> RATES = Parameter.matrix(
                    "rates",
                    "Rate from the row's state to the column's; the diagonal is 0, or minus the rest of its row")
            .withUnit("1/s");

    @Override
    public String id() {
        return "network";
    }

    @Override
    public String description() {
        return "Any network of states, given by its rate matrix";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RATES, ChainSettings.LEVELS);
    }

    @Override
    public Dynamics create(Settings settings) {
        return ChainSettings.continuous(settings.get(RATES).toArray(), settings, RATES);
    }
}
