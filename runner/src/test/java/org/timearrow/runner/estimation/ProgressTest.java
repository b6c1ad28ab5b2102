package org.timearrow.runner.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void theLineExtrapolatesFromTheShareThatIsDone() {
        assertEquals("0 of 1 estimate done, 10.0 s; 25 %, about 30 s left", Progress.line(0, 1, 0.25, 10));
        assertEquals("1 of 8 estimates done, 60.0 s; 12 %, about 7 min left", Progress.line(1, 8, 0.125, 60));
    }

    @Test
    void itGuessesNothingAtTheStartOrTheEnd() {
        assertEquals("0 of 1 estimate done, 10.0 s", Progress.line(0, 1, 0, 10));
        assertEquals("2 of 2 estimates done, 10.0 s", Progress.line(2, 2, 1, 10));
    }
}
