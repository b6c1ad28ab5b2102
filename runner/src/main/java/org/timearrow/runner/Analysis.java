package org.timearrow.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.timearrow.api.InputException;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.runner.memory.MemoryFormat;
import org.timearrow.runner.scenario.AnalysisScenario;

/**
 * The options of {@code analyze} and {@code compare}. They are checked when they are used. Immutable.
 *
 * @since 0.2
 */
public final class Analysis {
    /** No option. */
    public static final Analysis DEFAULTS = builder().build();

    private final ReadOptions reading;
    private final Optional<Data> control;
    private final List<Consumer<AnalysisScenario>> keys;

    private Analysis(Builder builder) {
        reading = builder.reading;
        control = builder.control;
        keys = List.copyOf(builder.keys);
    }

    /** Starts with no option. */
    public static Builder builder() {
        return new Builder();
    }

    AnalysisScenario of(List<Path> paths, MemoryFormat memory) throws IOException {
        AnalysisScenario scenario = new AnalysisScenario(paths).options(reading);
        if (control.isPresent()) {
            if (reading.control().isPresent()) {
                throw new InputException("the control is given twice", "keep that of Analysis or that of ReadOptions");
            }
            scenario.control(control.get().paths(memory));
        }
        keys.forEach(key -> key.accept(scenario));
        return scenario;
    }

    /** Collects the options. */
    public static final class Builder {
        private ReadOptions reading = ReadOptions.NONE;
        private Optional<Data> control = Optional.empty();
        private final List<Consumer<AnalysisScenario>> keys = new ArrayList<>();

        private Builder() {}

        /** What is known of the data and the instrument: {@code --kind}, {@code --dt}, {@code --response} and so on. */
        public Builder reading(ReadOptions options) {
            reading = options;
            return this;
        }

        /** A recording at equilibrium from the same instrument ({@code --control}). */
        public Builder control(Data data) {
            control = Optional.of(data);
            return this;
        }

        /** Adds an estimator, written as "hmm" or "hmm:states=3" ({@code --estimator}). */
        public Builder estimator(String specification) {
            return with(scenario -> scenario.estimator(specification));
        }

        /** The p-value below which the finding is irreversible ({@code --alpha}). */
        public Builder alpha(double level) {
            return with(scenario -> scenario.top("alpha", Double.toString(level)));
        }

        /** Also writes traces.csv and dwells.csv ({@code --export}). */
        public Builder export() {
            return with(scenario -> scenario.top("export", "true"));
        }

        /** The seed of the random numbers ({@code --seed}). */
        public Builder seed(long seed) {
            return with(scenario -> scenario.top("seed", Long.toString(seed)));
        }

        /** Any other key of a scenario's data, such as a setting of the format or the cleaning ({@code --set}). */
        public Builder set(String key, String value) {
            return with(scenario -> scenario.set(key + "=" + value));
        }

        private Builder with(Consumer<AnalysisScenario> key) {
            keys.add(key);
            return this;
        }

        /** Finishes the options. */
        public Analysis build() {
            return new Analysis(this);
        }
    }
}
