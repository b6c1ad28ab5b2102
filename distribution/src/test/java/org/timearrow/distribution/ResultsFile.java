package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.timearrow.api.Value;
import org.timearrow.runner.text.Json;

/** A results.json, or a part of one. */
record ResultsFile(Value value) {
    static ResultsFile read(Path file) throws IOException {
        return new ResultsFile(Json.parse(Files.readString(file)).orElseThrow());
    }

    Map<String, Value> fields() {
        return ((Value.Mapping) value).entries();
    }

    ResultsFile get(String name) {
        assertTrue(fields().containsKey(name), name + " is not among " + fields().keySet());
        return new ResultsFile(fields().get(name));
    }

    String text(String name) {
        return get(name).value().toString();
    }

    double number(String name) {
        return Double.parseDouble(text(name));
    }

    List<ResultsFile> list(String name) {
        return ((Value.Sequence) get(name).value())
                .items().stream().map(ResultsFile::new).toList();
    }
}
