package org.timearrow.models.process;

import java.util.List;
import java.util.Random;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.numerics.random.Seeds;

/** A fully connected network whose rates depend on its own seed alone, so that all replicates share them. */
public final class RandomNetworkModel implements Model {
    private static final Parameter<Double> LOG_MEAN = Parameter.number(
                    "log-mean", "Mean of the natural logarithm of the rates in 1/s")
            .atLeast(-50)
            .atMost(50)
            .withDefault(0.0);
    private static final Parameter<Double> LOG_SD = Parameter.number("log-sd", "Standard deviation of that logarithm")
            .atLeast(0)
            .atMost(10)
            .withDefault(1.0);
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "Chooses the network, whatever the seed of the scenario")
            .withDefault(1);

    @Override
    public String id() {
        return "random-network";
    }

    @Override
    public String description() {
        return "A fully connected network with log-normal rates";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ChainSettings.STATES, LOG_MEAN, LOG_SD, SEED, ChainSettings.LEVELS);
    }

    @Override
    public Dynamics create(Settings settings) {
        int states = settings.get(ChainSettings.STATES);
        double mean = settings.get(LOG_MEAN);
        double spread = settings.get(LOG_SD);
        // The algorithm of java.util.Random is specified, so a seed names the same network on every Java version.
        Random random = new Random(Seeds.derive(settings.get(SEED), id()));
        double[][] rates = new double[states][states];
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < states; j++) {
                rates[i][j] = i == j ? 0 : StrictMath.exp(mean + spread * random.nextGaussian());
            }
        }
        return ChainSettings.continuous(rates, settings, LOG_SD);
    }
}
