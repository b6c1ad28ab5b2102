package org.timearrow.runner.scenario;

import java.util.function.IntFunction;
import org.timearrow.api.InputException;
import org.timearrow.numerics.text.Figures;
import org.yaml.snakeyaml.reader.StreamReader;

/** Limits how far SnakeYAML looks ahead, which takes a time that grows as the square of the distance. */
final class ShortTokens extends StreamReader {
    private static final int MAX_CHARACTERS = 100_000;

    private final IntFunction<String> places;

    ShortTokens(String text, IntFunction<String> places) {
        super(text);
        this.places = places;
    }

    /** Refuses a value or comment that is too long. */
    static void require(int characters, String place) {
        if (characters > MAX_CHARACTERS) {
            throw new InputException(
                            "a single value or comment is longer than " + Figures.count(MAX_CHARACTERS, "character"),
                            "shorten it; if this is a data file, use 'timearrow analyze'")
                    .at(place);
        }
    }

    @Override
    public int peek(int index) {
        if (index > MAX_CHARACTERS) {
            require(index, places.apply(getLine() + 1));
        }
        return super.peek(index);
    }
}
