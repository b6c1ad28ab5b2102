package org.timearrow.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static final Parameter<Double> RATE =
            Parameter.number("rate", "A rate").above(0).atMost(1e8);
    private static final Parameter<Integer> ORDER =
            Parameter.integer("order", "An order").withDefault(1);
    private static final Parameter<Boolean> DISTINCT =
            Parameter.flag("distinct", "A flag").optional();
    private static final Parameter<Edges> EDGES =
            Parameter.edges("edges", "Edges").optional();
    private static final Parameter<Matrix> ROWS =
            Parameter.matrix("rows", "A matrix").optional();
    private static final Settings NONE = Settings.of(List.of(RATE, ORDER, DISTINCT, EDGES, ROWS));

    @Test
    void textIsReadByTheDeclaredType() {
        Settings settings = NONE.with("rate", "2e7").with("order", "010").with("distinct", "No");
        assertEquals(2e7, settings.get(RATE));
        assertEquals(10, settings.get(ORDER));
        assertFalse(settings.get(DISTINCT));
    }

    @Test
    void spellingAndOrderDoNotChangeTheValues() {
        assertEquals(
                NONE.with("order", "1.0").with("rate", "5e-1").values().toString(),
                NONE.with(RATE, 0.5).values().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1e9", "NaN", "1e999", "1f", "0x10", "0,5", "1 s", ""})
    void aBadNumberIsBlamedOnItsParameter(String text) {
        assertEquals(
                Optional.of("rate"),
                assertThrows(InputException.class, () -> NONE.with("rate", text))
                        .parameter());
    }

    @Test
    void whatIsMissingIsEmptyOrRefused() {
        assertEquals(Optional.empty(), NONE.find(DISTINCT));
        assertEquals(
                "'rate' is missing",
                assertThrows(InputException.class, () -> NONE.get(RATE)).problem());
    }

    @Test
    void edgesAreARingOrPairs() {
        assertEquals(
                List.of(new Edges.Edge(0, 1), new Edges.Edge(1, 2), new Edges.Edge(2, 0)),
                NONE.with("edges", "ring").get(EDGES).among(3));
        assertEquals(List.of(new Edges.Edge(0, 1)), Edges.ring().among(2));
        assertEquals(
                List.of(new Edges.Edge(4, 2)),
                NONE.with("edges", new double[][] {{4, 2}}).get(EDGES).among(5));
        assertThrows(InputException.class, () -> NONE.with("edges", new double[][] {{1, 1}}));
    }

    @Test
    void fractionalCountsAndRaggedMatricesAreRefused() {
        assertThrows(InputException.class, () -> NONE.with("order", 1.5));
        assertThrows(InputException.class, () -> NONE.with("rows", new double[][] {{1, 2}, {3}}));
    }
}
