package org.timearrow.runner.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;
import org.timearrow.api.Value;
import org.timearrow.runner.text.Wording;

/** The lines of a table. In a comparison each ends with its condition. */
final class TableLines {
    /** Sums of times carry rounding errors in their last digits, which would make even steps look uneven. */
    private static final MathContext TIME = new MathContext(14);

    private final CsvWriter csv;
    private final boolean conditions;

    /** Writes the header. */
    TableLines(CsvWriter csv, List<Tabulated> sets, List<String> header) {
        this.csv = csv;
        conditions = sets.stream().anyMatch(data -> !data.condition().isEmpty());
        write(header.stream().map(Wording::inert).toList(), "condition");
    }

    void add(Tabulated data, List<String> fields) {
        write(fields, conditions ? Wording.inert(data.condition()) : "");
    }

    private void write(List<String> fields, String condition) {
        csv.writeRecord(
                conditions
                        ? Stream.concat(fields.stream(), Stream.of(condition)).toList()
                        : fields);
    }

    static String number(double value) {
        return Double.isFinite(value) ? Value.of(value).toString() : "";
    }

    static String time(double value) {
        return BigDecimal.valueOf(value).round(TIME).stripTrailingZeros().toPlainString();
    }

    /** A state or colour. Numbers such as −1 stay numbers. */
    static String symbol(String name) {
        return name.length() > 1
                        && name.charAt(0) == '-'
                        && name.chars().skip(1).allMatch(c -> c == '.' || Character.isDigit(c))
                ? name
                : Wording.inert(name);
    }
}
