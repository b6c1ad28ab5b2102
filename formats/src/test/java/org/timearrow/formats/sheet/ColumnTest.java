package org.timearrow.formats.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 16, 17, 64, 5000})
    void combiningByPagesMatchesCombiningByRows(int size) {
        Column left = Column.of(size, row -> row);
        Column right = Column.of(size, row -> row % 100 - 50);
        Column plain = Column.of(size, row -> left.get(row) / right.get(row));
        Column fast = left.combined(right, (a, b) -> a / b);
        assertEquals(size, fast.size());
        assertEquals(size > 50, fast.hasHoles());
        for (int row = 0; row < size; row++) {
            assertEquals(plain.get(row), fast.get(row));
        }
    }
}
