package org.timearrow.runner.power;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.timearrow.api.InputException;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.scenario.Node;
import org.timearrow.runner.scenario.Scenario;

/** What a plan is made from: the output folder of an earlier run, its results.json, or a scenario. */
public record PlanSource(Path path) {
    /** The scenario of the plan. The options are condition, affinity, alpha, and the keys of {@code plan}. */
    public Scenario scenario(Node.Table options, Consumer<String> notices) {
        Optional<Node> condition = options.find("condition");
        Optional<Node> affinity = options.find("affinity");
        Scenario model = earlier()
                .map(folder -> Pilot.scenario(folder, condition, affinity, notices))
                .orElseGet(() -> Pilot.withoutFit(Scenario.read(path, notices), condition, affinity));
        return PlanKeys.added(
                options.find("alpha").map(level -> model.with("alpha", level)).orElse(model),
                options.without("condition")
                        .without("affinity")
                        .without("alpha")
                        .entries());
    }

    /** The folder, if it is an earlier run. */
    public Optional<Path> earlier() {
        return Optional.of(path.endsWith(OutputFolder.JSON) ? path.resolveSibling(".") : path)
                .filter(Files::isDirectory);
    }

    /** Refuses that folder for the output. */
    public void requireApart(Path out) throws IOException {
        if (earlier().isPresent()
                && Files.exists(out)
                && Files.isSameFile(out, earlier().get())) {
            throw new InputException("the plan would replace the results that it is made from", "choose another --out")
                    .in(out);
        }
    }
}
