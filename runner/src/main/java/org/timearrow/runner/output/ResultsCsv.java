package org.timearrow.runner.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.runner.result.Outcome;
import org.timearrow.runner.result.Row;
import org.timearrow.runner.text.Json;
import org.timearrow.runner.text.Wording;

/** The content of results.csv: a column for each swept key, then the fields of results.json but the details. */
public final class ResultsCsv {
    private static final List<String> FIELDS = List.of(
            "replicate",
            "estimator",
            "label",
            "guarantee",
            "status",
            "value",
            "stderr",
            "ci_low",
            "ci_high",
            "p_value",
            "unit",
            "truth");

    private ResultsCsv() {}

    public static String of(Outcome outcome) {
        return of(
                Stream.of(outcome.cellKeys(), FIELDS, List.of("warnings"))
                        .flatMap(List::stream)
                        .toList(),
                outcome.rows().stream().map(ResultsCsv::values));
    }

    /** Any other table, from lines that all have the same keys. */
    public static String of(List<Value.Mapping> lines) {
        return of(
                List.copyOf(lines.get(0).entries().keySet()),
                lines.stream().map(line -> List.copyOf(line.entries().values())));
    }

    private static String of(List<String> header, Stream<List<Value>> lines) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(header.stream().map(Wording::inert).toList());
            lines.forEach(values ->
                    csv.writeRecord(values.stream().map(ResultsCsv::field).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static List<Value> values(Row row) {
        Map<String, Value> fields = ResultsJson.result(row).entries();
        List<Value> values = new ArrayList<>(row.cell().entries().values());
        FIELDS.forEach(name -> values.add(fields.getOrDefault(name, Json.NULL)));
        values.add(Value.of(String.join(" | ", row.estimate().warnings())));
        return values;
    }

    private static String field(Value value) {
        if (value instanceof Value.Numeric number) {
            return Double.isFinite(number.value()) ? number.toString() : "";
        }
        return Wording.inert(value.toString());
    }
}
