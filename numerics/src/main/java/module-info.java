import org.jspecify.annotations.NullMarked;

/** Generators, matrix functions, simulation and the held-out score. Only unqualified exports are a promise. */
@NullMarked
@SuppressWarnings("module") // The targets of qualified exports are compiled later.
module org.timearrow.numerics {
    requires static org.jspecify;
    requires transitive org.timearrow.api;
    requires commons.math3;

    exports org.timearrow.numerics.counting to
            org.timearrow.correction.strategyone,
            org.timearrow.estimators.markov,
            org.timearrow.runner;
    exports org.timearrow.numerics.heldout to
            org.timearrow.cleaning,
            org.timearrow.correction.strategyone,
            org.timearrow.estimators.hmm,
            org.timearrow.estimators.markov,
            org.timearrow.estimators.smooth,
            org.timearrow.estimators.tur;
    exports org.timearrow.numerics.linear to
            org.timearrow.cleaning,
            org.timearrow.correction.strategyone,
            org.timearrow.estimators.hmm,
            org.timearrow.estimators.markov,
            org.timearrow.estimators.smooth,
            org.timearrow.estimators.tur,
            org.timearrow.models,
            org.timearrow.runner,
            org.timearrow.testkit;
    exports org.timearrow.numerics.simulation to
            org.timearrow.cleaning,
            org.timearrow.correction.strategyone,
            org.timearrow.estimators.hmm,
            org.timearrow.estimators.markov,
            org.timearrow.estimators.smooth,
            org.timearrow.estimators.tur,
            org.timearrow.fixtures,
            org.timearrow.models,
            org.timearrow.runner,
            org.timearrow.testkit;
}
