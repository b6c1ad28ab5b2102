package org.timearrow.formats.json;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/**
 * Streams an SMD document. Each member of "data" is a trace with an "index" and "values"; the values are rows that
 * follow the document's "columns", or else an object of named columns.
 */
final class SmdDocument {
    private record Molecule(Column index, Map<String, Column> named, Column rows, long line) {}

    private final Path file;
    private final JsonWalk json;
    private final List<String> columns = new ArrayList<>();
    private final List<Molecule> molecules = new ArrayList<>();

    SmdDocument(Path file, JsonWalk json) {
        this.file = file;
        this.json = json;
    }

    List<Grid> read() {
        json.members(name -> {
            switch (name) {
                case "columns" -> json.elements(() -> columns.add(json.text()));
                case "data" -> json.elements(this::molecule);
                default -> json.skip();
            }
        });
        return IntStream.range(0, molecules.size()).mapToObj(this::grid).toList();
    }

    private void molecule() {
        Molecule molecule = new Molecule(new Column(), new LinkedHashMap<>(), new Column(), json.line());
        json.members(name -> {
            if (name.equals("index")) {
                json.numbers(molecule.index);
            } else if (name.equals("values") && json.isObject()) {
                json.members(column -> json.numbers(molecule.named.computeIfAbsent(column, key -> new Column())));
            } else if (name.equals("values")) {
                json.numbers(molecule.rows);
            } else {
                json.skip();
            }
        });
        molecules.add(molecule);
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
