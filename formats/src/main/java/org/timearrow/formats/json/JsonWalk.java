package org.timearrow.formats.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.text.TextBytes;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Walks through a JSON document once, without keeping it. */
final class JsonWalk {
    private static final int BYTES_JUDGED = 1 << 18;

    private final Path file;
    private final JsonParser parser;

    private JsonWalk(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** The start of a file, from which its format is judged. */
    static String head(Path file) throws IOException {
        try (InputStream in = TextBytes.open(file, 0)) {
            return new String(in.readNBytes(BYTES_JUDGED), StandardCharsets.ISO_8859_1);
        }
    }

    /** Hands the reader a walk that stands at the start of the document. */
    static <T> T read(Path file, Function<JsonWalk, T> reader) throws IOException {
        // MATLAB and Python write NaN as a bare word.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        try (InputStreamReader in = new InputStreamReader(TextBytes.open(file, 0), StandardCharsets.UTF_8);
                JsonParser parser = factory.createParser(ObjectReadContext.empty(), in)) {
            parser.nextToken();
            return reader.apply(new JsonWalk(file, parser));
        } catch (JacksonException e) {
            InputException fault = new InputException(
                    "the JSON is malformed (" + e.getOriginalMessage().replaceAll("\\p{Cc}", " ") + ")",
                    BinaryInput.COPY_AGAIN);
            TokenStreamLocation place = e.getLocation();
            throw place == null ? fault.in(file) : fault.atLine(file, place.getLineNr());
        }
    }

    /** Visits the members of an object. The visitor must use or skip each value. */
    void members(Consumer<String> member) {
        if (!isObject()) {
            throw fault("an object is expected here");
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            member.accept(name);
        }
    }

    /** Visits the elements of nested lists. MATLAB writes a list of one element as that element. */
    void elements(Runnable element) {
        if (!isList()) {
            element.run();
            return;
        }
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements(element);
        }
    }

    void numbers(Column target) {
        elements(() -> target.add(number()));
    }

    /** The current value: 0 or 1 for a flag, and NaN for null. */
    double number() {
        if (parser.currentToken().isBoolean()) {
            return parser.getBooleanValue() ? 1 : 0;
        }
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        if (parser.currentToken() != JsonToken.VALUE_NULL && !parser.getString().matches("(?i)[-_]*(nan|inf)_?")) {
            throw fault(Account.quote(parser.getString()) + " is not a number");
        }
        return Double.NaN;
    }

    String text() {
        String text = String.valueOf(parser.getValueAsString());
        skip();
        return text;
    }

    boolean isObject() {
        return parser.currentToken() == JsonToken.START_OBJECT;
    }

    boolean isList() {
        return parser.currentToken() == JsonToken.START_ARRAY;
    }

    void skip() {
        parser.skipChildren();
    }

    long line() {
        return parser.currentLocation().getLineNr();
    }

    InputException fault(String problem) {
        return new InputException(problem, "export the data again").atLine(file, line());
    }
}
