package org.timearrow.formats.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Streams an SMD document. Each member of "data" is a trace with an "index" and "values"; the values are rows that
 * follow the document's "columns", or else an object of named columns.
 */
final class SmdDocument {
    private record Molecule(Column index, Map<String, Column> named, Column rows, long line) {}

    private final Path file;
    private final JsonParser parser;
    private final List<String> columns = new ArrayList<>();
    private final List<Molecule> molecules = new ArrayList<>();

    SmdDocument(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    List<Grid> read() {
        parser.nextToken();
        members(name -> {
            switch (name) {
                case "columns" -> elements(() -> columns.add(String.valueOf(parser.getValueAsString())));
                case "data" -> elements(this::molecule);
                default -> parser.skipChildren();
            }
        });
        return IntStream.range(0, molecules.size()).mapToObj(this::grid).toList();
    }

    private void members(Consumer<String> member) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            throw fault("an object is expected here", parser.currentLocation().getLineNr());
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            member.accept(name);
        }
    }

    /** Visits the elements of nested lists. MATLAB writes a list of one element as that element. */
    private void elements(Runnable element) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            element.run();
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements(element);
        }
    }

    private void molecule() {
        Molecule molecule = new Molecule(
                new Column(),
                new LinkedHashMap<>(),
                new Column(),
                parser.currentLocation().getLineNr());
        members(name -> {
            if (name.equals("index")) {
                numbers(molecule.index);
            } else if (name.equals("values") && parser.currentToken() == JsonToken.START_OBJECT) {
                members(column -> numbers(molecule.named.computeIfAbsent(column, key -> new Column())));
            } else if (name.equals("values")) {
                numbers(molecule.rows);
            } else {
                parser.skipChildren();
            }
        });
        molecules.add(molecule);
    }

    private void numbers(Column target) {
        elements(() -> {
            boolean numeric = parser.currentToken().isNumeric();
            if (!numeric
                    && parser.currentToken() != JsonToken.VALUE_NULL
                    && !parser.getString().matches("(?i)[-_]*(nan|inf)_?")) {
                throw fault(
                        Account.quote(parser.getString()) + " is not a number",
                        parser.currentLocation().getLineNr());
            }
            target.add(numeric ? parser.getDoubleValue() : Double.NaN);
        });
    }

    private Grid grid(int number) {
        Molecule molecule = molecules.get(number);
        List<Grid.Series> series = new ArrayList<>();
        molecule.named.forEach((name, values) -> series.add(new Grid.Series(Heading.of(name), values)));
        int width = molecule.named.isEmpty() ? columns.size() : 0;
        for (int i = 0; i < width; i++) {
            int column = i;
            Column values = Column.of(molecule.rows.size() / width, row -> molecule.rows.get(row * width + column));
            series.add(new Grid.Series(Heading.of(columns.get(i)), values));
        }
        boolean timed =
                series.stream().anyMatch(column -> column.heading().role().equals(Optional.of(Role.TIME)));
        if (!series.isEmpty() && molecule.index.size() > 0 && !timed) {
            series.add(new Grid.Series(new Heading("index", "time", ""), molecule.index));
        }
        if (series.stream()
                                .mapToInt(column -> column.values().size())
                                .distinct()
                                .count()
                        != 1
                || (width > 0 && molecule.rows.size() % width != 0)) {
            throw fault(
                    "the index, the values and the columns of trace " + (number + 1) + " do not fit together",
                    molecule.line);
        }
        return new Grid(file, "trace " + (number + 1), series);
    }

    private InputException fault(String problem, long line) {
        return new InputException(problem, "export the data again as SMD").atLine(file, line);
    }
}
