package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The mean of independent draws, with its standard error. */
record Mean(double value, double error) {
    /** A sound plug-in strays this many standard errors less than once in 10⁵ comparisons. */
    static final double TOLERANCE = 4.5;

    static Mean of(double[] draws) {
        double mean = Arrays.stream(draws).average().orElseThrow();
        double squares =
                Arrays.stream(draws).map(draw -> (draw - mean) * (draw - mean)).sum();
        return new Mean(mean, Math.sqrt(squares / (draws.length - 1) / draws.length));
    }

    static <T> Mean of(List<T> draws, ToDoubleFunction<T> measure) {
        return of(draws.stream().mapToDouble(measure).toArray());
    }

    /** The mean of shares of so many events in all. An event that was never seen may still be due. */
    Mean ofRareEvents(double events) {
        return new Mean(value, Math.hypot(error, 2 / events));
    }

    void assertNear(double expected, String what) {
        assertEquals(expected, value, TOLERANCE * error + 1e-9 * Math.abs(expected), what);
    }

    void assertAtMost(double limit, String what) {
        assertTrue(value <= limit + TOLERANCE * error, what + ": " + value + " ± " + error + " exceeds " + limit);
    }
}
