package org.timearrow.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static double parse(String text, char mark) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Decimals(mark, false).parse(bytes, 0, bytes.length);
    }

    @Test
    void roundsExactlyAsTheJdkDoes() {
        SplittableRandom random = new SplittableRandom(1);
        Decimals decimals = new Decimals(',', false);
        for (int trial = 0; trial < 100_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(1, 25), 0, 10).forEach(text::append);
            text.insert(random.nextInt(text.length() + 1), '.').insert(0, random.nextBoolean() ? "-" : "");
            text.append(random.nextBoolean() ? "" : "e" + random.nextInt(-30, 30) * (trial % 10 == 0 ? 9 : 1));
            byte[] bytes = text.toString().replace('.', ',').getBytes(StandardCharsets.US_ASCII);
            assertEquals(Double.parseDouble(text.toString()), decimals.parse(bytes, 0, bytes.length), text::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9007199254740993",
                "9007199254740995",
                "4503599627370496.5",
                "4503599627370497.500",
                "1125899906842624.125",
                "1125899906842624.126",
                "9223372036854775807",
                "0.9223372036854775808",
                "-0"
            })
    void tiesAndTheirNeighboursToo(String text) {
        assertEquals(Double.parseDouble(text), parse(text, '.'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    1,234.5 | . | 1234.5
                    1.234,5 | , | 1234.5
                    1 234   | , | 1234
                    1'234.5 | . | 1234.5
                    \u22122.5 | . | -2.5
                    +4.3E+03 | . | 4300
                    nan     | . | NaN
                    -Inf    | . | NaN
                    1e999   | . | NaN
                    """)
    void readsWhatPeopleType(String text, char mark, double expected) {
        assertEquals(expected, parse(text, mark));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "1.2.3", "1e", "e5", "0x10", "1f", "1 2", "+", "5%", "12:30"})
    void refusesTheRest(String text) {
        assertFalse(Fields.isValid(parse(text, '.')));
    }
}
