package org.timearrow.runner.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.report.content.FittedCycle;

class SideBySideTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            atp_0uM atp_500nM atp_2uM atp_1mM   | [0.0, 0.5, 2.0, 1000.0] | atp (uM)
            bias_-0.5 bias_0p25 bias_+1e-2      | [-0.5, 0.25, 0.01]      | bias
            atp-1 atp-2,5                       | [1.0, 2.5]              | atp
            control 5pN 10pN                    | [NaN, 5.0, 10.0]        | (pN)
            day3_Mg2_1mM day3_Mg2_10mM          | [1.0, 10.0]             | day3 Mg2 (mM)
            5min 20min                          | [5.0, 20.0]             | min
            """)
    void valuesAreReadFromNames(String names, String values, String variable) {
        List<String> all = List.of(names.split(" "));
        NamedValues found = NamedValues.of(all).orElseThrow();
        assertEquals(
                values,
                all.stream()
                        .map(name -> found.of(name).orElse(Double.NaN))
                        .toList()
                        .toString());
        assertEquals(variable, found.variable());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wild-type-2 mutant-7", "low high", "day1_5uM day2_10uM", "atp_1mM atp_2pN", "E12A K40A"})
    void namesThatDifferInMoreThanANumberHaveNoValues(String names) {
        assertEquals(Optional.empty(), NamedValues.of(List.of(names.split(" "))));
    }

    @Test
    void holmsAdjustmentStepsDownAndNeverFalls() {
        assertArrayEquals(
                new double[] {0.03, 0.06, 0.06, 0.02},
                FalseAlarms.adjusted(new double[] {0.01, 0.04, 0.03, 0.005}),
                1e-12);
    }

    private static List<CommonStates.Look> levels(double... levels) {
        return CommonStates.ofLevels(
                levels, Arrays.stream(levels).map(unused -> 0.05).toArray());
    }

    @Test
    void statesShareANumberWhereTheirLevelsAgree() {
        assertEquals(
                List.of(List.of(2, 3), List.of(1, 2, 3), List.of(0, 1, 3)),
                CommonStates.numbers(List.of(levels(0.52, 0.79), levels(0.25, 0.5, 0.8), levels(0, 0.27, 0.81))));
    }

    @Test
    void aBaselineMayMoveByAWholeStep() {
        assertEquals(
                Optional.of(List.of(List.of(0, 1, 2), List.of(0, 1, 2))),
                CommonStates.withoutBaselines(List.of(levels(16.7, 17.4, 18.3), levels(17.4, 18.2, 19)))
                        .map(CommonStates::numbers));
        assertEquals(Optional.empty(), CommonStates.withoutBaselines(List.of(levels(0, 1, 2), levels(0, 1))));
        assertEquals(Optional.empty(), CommonStates.withoutBaselines(List.of(levels(0, 1, 2), levels(0, 1, 5))));
    }

    @Test
    void twoStatesOfOneFitKeepTheirOwnNumbers() {
        List<CommonStates.Look> twins = levels(0.25, 0.27, 0.8);
        assertEquals(List.of(List.of(0, 1, 2), List.of(0, 2)), CommonStates.numbers(List.of(twins, levels(0.24, 0.8))));
        assertTrue(CommonStates.isAmbiguous(twins));
        assertFalse(CommonStates.isAmbiguous(levels(0.25, 0.5, 0.8)));
    }

    @Test
    void aCycleThatReversesChangesItsSign() {
        List<Integer> same = List.of(0, 1, 2);
        List<List<FittedCycle>> aligned = SideBySide.aligned(List.of(
                List.of(new FittedCycle(List.of(1, 2, 0), 0.1, 0.01, 1, 0.1).renumbered(same)),
                List.of(new FittedCycle(List.of(2, 1, 0), 0.5, 0.01, 3, 0.1).renumbered(same))));
        assertEquals(
                List.of(
                        List.of(new FittedCycle(List.of(0, 2, 1), -0.1, 0.01, -1, 0.1)),
                        List.of(new FittedCycle(List.of(0, 2, 1), 0.5, 0.01, 3, 0.1))),
                aligned);
    }
}
