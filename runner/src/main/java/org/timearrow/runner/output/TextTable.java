package org.timearrow.runner.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.timearrow.runner.text.Wording;

/** Aligned columns for the terminal. A column with nothing in it is left out. */
public final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();

    public TextTable(List<String> header) {
        add(header);
    }

    public void add(List<String> cells) {
        lines.add(cells.stream()
                .map(cell -> Wording.printable(cell).replace('\n', ' '))
                .toList());
    }

    @Override
    public String toString() {
        List<StringBuilder> text =
                lines.stream().map(line -> new StringBuilder()).toList();
        for (int column = 0; column < lines.get(0).size(); column++) {
            int index = column;
            List<String> cells = lines.stream().map(line -> line.get(index)).toList();
            if (cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty() && !cell.equals("-"))) {
                int width = cells.stream().mapToInt(String::length).max().orElseThrow();
                for (int row = 0; row < cells.size(); row++) {
                    text.get(row)
                            .append(cells.get(row))
                            .append(" ".repeat(width + 2 - cells.get(row).length()));
                }
            }
        }
        return text.stream().map(line -> line.toString().stripTrailing() + "\n").collect(Collectors.joining());
    }
}
