package org.timearrow.runner;

import java.util.Arrays;
import java.util.function.Consumer;
import org.timearrow.api.Value;
import org.timearrow.runner.power.PlanSource;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/**
 * The options of {@code plan}. They are checked when they are used. Immutable.
 *
 * @since 0.2
 */
public final class Planning {
    /** No option: a grid around the source's own design. */
    public static final Planning DEFAULTS = builder().build();

    private static final String SEED = "seed";

    private final Node.Table options;

    private Planning(Node.Table options) {
        this.options = options;
    }

    /** Starts with no option. */
    public static Builder builder() {
        return new Builder();
    }

    Scenario of(PlanSource source, Consumer<String> notices) {
        Scenario scenario = source.scenario(options.without(SEED), notices);
        return options.find(SEED).map(seed -> scenario.with(SEED, seed)).orElse(scenario);
    }

    /** Collects the options, each named as on the command line. */
    public static final class Builder {
        private Node.Table options = Node.Table.empty("command line");

        private Builder() {}

        /** The numbers of traces to try. */
        public Builder traces(int... counts) {
            return with(
                    "traces", Value.of(Arrays.stream(counts).asDoubleStream().toArray()));
        }

        /** The frame times to try. */
        public Builder dt(double... seconds) {
            return with("dt", Value.of(seconds));
        }

        /** The simulated experiments for each combination. */
        public Builder replicates(int count) {
            return with("replicates", Value.of(count));
        }

        /** Drives the fitted cycle by this many kBT in each turn, in place of what was fitted. */
        public Builder affinity(double energy) {
            return with("affinity", Value.of(energy));
        }

        /** In the results of a comparison, the condition whose model to take. */
        public Builder condition(String name) {
            return with("condition", Value.of(name));
        }

        /** The instrument's response; 0 if it is ideal. */
        public Builder response(double seconds) {
            return with("response", Value.of(seconds));
        }

        /** The level of the verdict. */
        public Builder alpha(double level) {
            return with("alpha", Value.of(level));
        }

        /** The seed of the random numbers. */
        public Builder seed(long seed) {
            return with(SEED, new Value.Whole(seed));
        }

        private Builder with(String key, Value value) {
            options = options.with(key, Node.of(value, "--" + key));
            return this;
        }

        /** Finishes the options. */
        public Planning build() {
            return new Planning(options);
        }
    }
}
