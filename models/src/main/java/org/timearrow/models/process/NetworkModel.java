package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.process.Dynamics;
import org.timearrow.numerics.linear.Generators;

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
        return List.of(RATES, ChainDynamics.LEVELS);
    }

    @Override
    public Dynamics create(Settings settings) {
        double[][] rates = settings.get(RATES).toArray();
        if (rates.length != rates[0].length || rates.length < 2) {
            throw wrong(
                    "rates has " + rates.length + " rows of " + rates[0].length + " entries",
                    "give a square matrix with a row for each of at least 2 states");
        }
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                if (i != j && rates[i][j] < 0) {
                    throw wrong(
                            "the rate from state " + i + " to " + j + " is negative (" + Value.of(rates[i][j]) + ")",
                            "give a rate of 0 or more");
                }
            }
            double escape = Generators.escapeRate(rates, i);
            // The slack lets a generator be pasted with rounded entries.
            if (rates[i][i] != 0 && Math.abs(rates[i][i] + escape) > 1e-3 * escape) {
                throw wrong(
                        "the diagonal entry of state " + i + " is " + Value.of(rates[i][i])
                                + ", neither 0 nor minus the rest of its row",
                        "write 0 there, and check that each row holds the rates out of its state");
            }
        }
        return ChainDynamics.continuous(rates, settings, RATES);
    }

    private static InputException wrong(String problem, String remedy) {
        return new InputException(problem, remedy).about(RATES);
    }
}
