package org.timearrow.runner.estimation;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.timearrow.api.Value;
import org.timearrow.runner.folder.AtomicFile;
import org.timearrow.runner.folder.OutputFolder;
import org.timearrow.runner.plan.Job;
import org.timearrow.runner.result.EstimateFields;
import org.timearrow.runner.text.Json;

/** Finished jobs, one small file each under the job's key, from which an interrupted run goes on. */
public final class CellStore {
    /** The version of the stored form. A file in another is computed again, so none needs migrating. */
    private static final int FORMAT = 1;

    private final Path folder;

    @Inject
    CellStore(Path out) {
        folder = out.resolve(OutputFolder.CELLS);
    }

    /** The stored estimate; a damaged file counts as none. */
    public Optional<Finished> load(Job job) {
        try {
            if (Json.parse(Files.readString(file(job))).orElse(Json.NULL) instanceof Value.Mapping fields
                    && EstimateFields.number(fields, "format").orElse(0) == FORMAT) {
                return EstimateFields.parse(fields)
                        .map(estimate -> new Finished(
                                estimate,
                                EstimateFields.number(fields, "seconds").orElse(0)));
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public boolean has(Job job) {
        return Files.exists(file(job));
    }

    void save(Job job, Finished finished) throws IOException {
        Value fields =
                EstimateFields.of(finished.estimate()).with("format", FORMAT).with("seconds", finished.seconds());
        try (AtomicFile file = AtomicFile.stage(file(job), Json.compact(fields), false)) {
            file.commit();
        }
    }

    void forget(Job job) throws IOException {
        Files.deleteIfExists(file(job));
    }

    private Path file(Job job) {
        return folder.resolve(job.key() + ".json");
    }
}
