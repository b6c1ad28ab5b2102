import org.jspecify.annotations.NullMarked;

/** Command line, scenarios, execution, verdict and results. It knows no plug-in at compile time. */
@NullMarked
module org.timearrow.runner {
    requires static org.jspecify;
    requires transitive org.timearrow.api;
    requires org.timearrow.numerics;
    requires org.timearrow.report;
    requires com.google.guice;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires info.picocli;
    requires jakarta.inject;
    requires java.management;
    requires org.yaml.snakeyaml;
    requires tools.jackson.core;

    exports org.timearrow.runner;

    opens org.timearrow.runner.cli to
            info.picocli;
    opens org.timearrow.runner.compare to
            com.google.guice;
    opens org.timearrow.runner.data to
            com.google.guice;
    opens org.timearrow.runner.estimation to
            com.google.guice;
    opens org.timearrow.runner.output to
            com.google.guice;
    opens org.timearrow.runner.plan to
            com.google.guice;
    opens org.timearrow.runner.power to
            com.google.guice;
    opens org.timearrow.runner.run to
            com.google.guice;
    opens org.timearrow.runner.slurm to
            com.google.guice;
    opens org.timearrow.runner.verdict to
            com.google.guice;

    uses org.timearrow.api.Cleaner;
    uses org.timearrow.api.Estimator;
    uses org.timearrow.api.Model;
    uses org.timearrow.api.NoiseChannel;
    uses org.timearrow.api.Sampler;
    uses org.timearrow.api.TraceFormat;
}
