package org.timearrow.correction.strategyone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.fixtures.Experiment;

/** The paper's models, and short ways to run the estimator on them. */
final class Cases {
    static final Estimator STRATEGY = new Strategy1Estimator();
    static final Settings DEFAULTS = Settings.of(STRATEGY);

    static final Experiment.Unobserved RING = Experiment.model(
            "ring",
            s -> s.with("states", 20)
                    .with("forward", new double[] {4.1668, 7.4015})
                    .with("backward", new double[] {0.7978, 1.2722}));
    static final Experiment.Unobserved NETWORK = network(new double[][] {
        {0, 2.6035, 0.9582, 0.8883, 0.9213, 3.2787, 0.3937, 1.9025},
        {0.2627, 0, 4.2208, 0.7868, 4.2951, 0.4419, 0.8549, 12.6556},
        {0.2564, 2.1543, 0, 0.8562, 0.5954, 0.2208, 0.3218, 2.1942},
        {0.7035, 0.9484, 0.7397, 0, 4.7175, 0.2625, 1.0745, 0.8921},
        {0.099, 2.3627, 1.4367, 0.1626, 0, 1.0002, 0.3164, 1.0561},
        {0.8279, 4.5063, 1.2945, 4.7231, 0.422, 0, 0.3011, 0.475},
        {0.384, 0.5202, 0.1941, 0.4226, 0.085, 2.3918, 0, 2.9872},
        {2.4439, 1.8411, 1.4336, 0.1063, 0.2908, 2.6887, 1.0329, 0}
    });
    static final Experiment.Unobserved MOTOR = ring(3, 2, 1);

    private Cases() {}

    static Experiment.Unobserved ring(int states, double forward, double backward) {
        return Experiment.model(
                "ring", s -> s.with("states", states).with("forward", forward).with("backward", backward));
    }

    static Experiment.Unobserved network(double[][] rates) {
        return Experiment.model("network", s -> s.with("rates", rates));
    }

    static Experiment walk(double p, double epsilon) {
        return strobed(Experiment.model("walk", s -> s.with("states", 3).with("p", p)), 1, epsilon);
    }

    static Experiment strobed(Experiment.Unobserved model, double dwells, double epsilon) {
        return model.sampler("strobe", s -> s.with("interval-in-dwells", dwells))
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    static Estimate run(Experiment experiment, long samples, long seed, Settings settings) {
        return STRATEGY.estimate(experiment.recording(samples, 1, seed), settings, experiment.context(seed));
    }

    static Estimate exact(Experiment experiment, Settings settings) {
        return STRATEGY.exact(experiment.law(), settings, experiment.context(0));
    }

    static boolean covers(Estimate estimate, double truth) {
        return estimate.low().orElseThrow() <= truth && truth <= estimate.high().orElseThrow();
    }

    static void assertRecovers(double truth, Estimate estimate) {
        assertEquals(Status.OK, estimate.status(), estimate.toString());
        assertEquals(
                truth,
                estimate.value().orElseThrow(),
                4 * estimate.standardError().orElseThrow());
    }

    static void assertSays(Status status, String words, Estimate estimate) {
        assertEquals(status, estimate.status(), estimate.toString());
        assertTrue(estimate.warnings().stream().anyMatch(text -> text.contains(words)), estimate.toString());
    }

    static Value detail(Estimate estimate, String name) {
        return estimate.details().entries().get(name);
    }

    static List<Value> items(Value list) {
        return ((Value.Sequence) list).items();
    }

    static double number(Value value) {
        return ((Value.Numeric) value).value();
    }

    static double field(Value mapping, String name) {
        return number(((Value.Mapping) mapping).entries().get(name));
    }

    static double[] vector(Value list) {
        return items(list).stream().mapToDouble(Cases::number).toArray();
    }

    static double[][] matrix(Value rows) {
        return items(rows).stream().map(Cases::vector).toArray(double[][]::new);
    }
}
