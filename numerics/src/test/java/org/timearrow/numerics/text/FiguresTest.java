package org.timearrow.numerics.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "100, 100",
        "99.96, 100",
        "0, 0",
        "0.012345, 0.0123",
        "-1234, -1230",
        "3e-12, 3.00e-12",
        "NaN, undefined"
    })
    void writesOrdinaryNumbersWithoutAnExponent(double value, String expected) {
        assertEquals(expected, Figures.number(value));
    }
}
