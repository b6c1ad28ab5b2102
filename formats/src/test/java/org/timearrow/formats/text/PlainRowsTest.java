package org.timearrow.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainRowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(chars = {',', '\t', ' ', ';'})
    void theSweepAgreesWithSplittingTheLine(char delimiter) throws IOException {
        SplittableRandom random = new SplittableRandom(delimiter);
        List<String> cells =
                List.of("1", "-2.5", "3e2", "0.1234567890123456789", "", " 7", "8 ", "x", "\"4\"", "#", "1e", "NaN");
        List<String> ends = List.of("\n", "\n", "\r\n", "\r", "\r\r\n");
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 20_000; line++) {
            text.append(random.ints(random.nextInt(2, 5), 0, line % 2 == 0 ? 4 : cells.size())
                            .mapToObj(cells::get)
                            .collect(Collectors.joining(String.valueOf(delimiter))))
                    .append(ends.get(random.nextInt(ends.size())));
        }
        Path file = Files.writeString(folder.resolve("rows.txt"), text);
        Dialect dialect = new Dialect(delimiter, '.', false);
        PlainRows sweep = new PlainRows(dialect, new boolean[] {true, false, true});
        Fields fields = new Fields(dialect);
        int swept = 0;
        try (Lines fast = new Lines(file);
                Lines slow = new Lines(file)) {
            while (slow.next()) {
                if (sweep.next(fast)) {
                    swept++;
                    assertEquals(3, fields.split(slow).count(), slow.text());
                    assertEquals(fields.number(0), sweep.number(0), slow.text());
                    assertEquals(fields.number(2), sweep.number(2), slow.text());
                } else {
                    assertTrue(fast.next());
                }
                assertEquals(slow.offset(), fast.offset());
            }
        }
        assertTrue(swept > 1000, "swept " + swept);
    }
}
