package org.example.waiting;

import java.util.List;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;
import org.timearrow.numerics.process.MarkovJumps;

/** Reversible Michaelis–Menten kinetics, E ⇌ ES ⇌ EP ⇌ E. A turnover dissipates ln(substrate / product) kBT. */
public final class Enzyme implements Model {
    private static final Parameter<Double> SUBSTRATE = concentration("substrate", 5);
    private static final Parameter<Double> PRODUCT = concentration("product", 1);

    /** In 1/(µM s). */
    private static final double BINDING = 2;

    /** Of release and of catalysis, in 1/s. */
    private static final double RATE = 10;

    private static Parameter<Double> concentration(String name, double usual) {
        return Parameter.number(name, "Concentration of the " + name)
                .atLeast(0)
                .withUnit("µM")
                .withDefault(usual);
    }

    @Override
    public String id() {
        return "enzyme";
    }

    @Override
    public String description() {
        return "An enzyme that binds its substrate, converts it and releases the product";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SUBSTRATE, PRODUCT);
    }

    @Override
    public Dynamics create(Settings settings) {
        return MarkovJumps.ofRates(new double[][] {
            {0, BINDING * settings.get(SUBSTRATE), BINDING * settings.get(PRODUCT)},
            {RATE, 0, RATE},
            {RATE, RATE, 0}
        });
    }
}
