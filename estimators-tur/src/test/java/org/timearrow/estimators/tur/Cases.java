package org.timearrow.estimators.tur;

import org.timearrow.api.Estimator;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.fixtures.Experiment;

/** Models, and short ways to run the estimator on them. */
final class Cases {
    static final Estimator TUR = new TurEstimator();
    static final Settings DEFAULTS = Settings.of(TUR);
    static final EstimationContext CONTEXT = EstimationContext.of(0);

    private Cases() {}

    static Experiment.Unobserved ring(int states, double forward, double backward) {
        return Experiment.model(
                "ring", s -> s.with("states", states).with("forward", forward).with("backward", backward));
    }

    static Experiment motor(double u, double w, double rate, double epsilon) {
        return ring(3, u, w)
                .sampler("photons", s -> s.with("rate", rate))
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    static Experiment strobed(Experiment.Unobserved model, double dwells, double epsilon) {
        return model.sampler("strobe", s -> s.with("interval-in-dwells", dwells))
                .noise("ring", s -> s.with("epsilon", epsilon));
    }

    static Experiment walk(double p, double epsilon) {
        return strobed(Experiment.model("walk", s -> s.with("states", 3).with("p", p)), 1, epsilon);
    }

    /** Drift-diffusion with σ = 4.5 under a full-frame exposure. */
    static Experiment filmed(double interval, double noise) {
        return Experiment.model("drift-diffusion", s -> s.with("velocity", 3).with("diffusivity", 2))
                .sampler("camera", s -> s.with("interval", interval))
                .noise("gaussian", s -> s.with("sigma", noise));
    }

    static Estimate exact(Experiment experiment, Settings settings) {
        return TUR.exact(experiment.law(), settings, CONTEXT);
    }

    static double value(Estimate estimate) {
        return estimate.value().orElseThrow();
    }

    static double detail(Estimate estimate, String name) {
        return ((Value.Numeric) estimate.details().entries().get(name)).value();
    }
}
