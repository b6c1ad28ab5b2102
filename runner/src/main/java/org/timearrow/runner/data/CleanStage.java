package org.timearrow.runner.data;

import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.timearrow.api.Cleaner;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.Value;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.plugin.Installed;
import org.timearrow.runner.scenario.Node;

/** The second stage: passes a recording through the installed cleaners, in their declared order. */
public final class CleanStage {
    private final List<Installed<Cleaner>> steps;

    @Inject
    CleanStage(Set<Installed<Cleaner>> cleaners) {
        steps = cleaners.stream()
                .sorted(Comparator.comparingInt(
                                (Installed<Cleaner> step) -> step.provider().order())
                        .thenComparing(Installed::id))
                .toList();
    }

    /** Their settings, which a scenario gives as further keys of its data. */
    public List<Parameter<?>> parameters() {
        return steps.stream()
                .flatMap(step -> step.provider().parameters().stream())
                .toList();
    }

    /** The code and the settings of each, which together determine what they leave. */
    Value.Mapping identity(Node.Table data) {
        Value.Mapping identity = Value.Mapping.EMPTY;
        for (Installed<Cleaner> step : steps) {
            Settings settings = data.settings(step.provider().parameters());
            identity = identity.with(step.id(), step.provenance().with("settings", settings.values()));
        }
        return identity;
    }

    /** Passes the recording through each in turn, with the settings among these keys. */
    public Cleaned clean(Recording recording, Node.Table data) {
        Cleaned cleaned = Cleaned.untouched(recording);
        for (Installed<Cleaner> step : steps) {
            Recording left = cleaned.recording();
            Settings settings = data.settings(step.provider().parameters());
            cleaned = cleaned.then(data.blame(() -> apply(step, left, settings)));
        }
        return cleaned;
    }

    /** The run stops, since data that skipped a cleaner could show the very arrow that it was to remove. */
    private static Cleaned apply(Installed<Cleaner> step, Recording recording, Settings settings) {
        try {
            return Objects.requireNonNull(step.provider().clean(recording, settings), "it returned null");
        } catch (InputException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (step.origin().builtIn()) {
                throw new IllegalStateException("the cleaner '" + step.id() + "' failed (" + e + ")", e);
            }
            throw new InputException(
                            "the cleaner '" + step.id() + "' failed (" + e + ")",
                            "report this to its author, or take it out of the plug-in folder")
                    .at(step.origin().name());
        }
    }
}
