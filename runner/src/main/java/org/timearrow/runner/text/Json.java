package org.timearrow.runner.text;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Value;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Converts between values and JSON. A number that is not finite is {@code null}, and back. */
public final class Json {
    /** JSON's null. */
    public static final Value NULL = Value.of(Double.NaN);

    private static final JsonFactory FACTORY = new JsonFactory();

    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    };

    private Json() {}

    /** The number, or null. */
    public static Value of(OptionalDouble number) {
        return Value.of(number.orElse(Double.NaN));
    }

    /** A list of texts. */
    public static Value texts(List<String> texts) {
        return Value.of(texts.stream().map(Value.Text::new).toList());
    }

    /** Indented, with a final line end. */
    public static String indented(Value value) {
        return write(value, INDENTED) + "\n";
    }

    /** On one line. */
    public static String compact(Value value) {
        return write(value, ObjectWriteContext.empty());
    }

    /** The value, unless the text is not complete JSON. */
    public static Optional<Value> parse(String json) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), json)) {
            return parser.nextToken() == null ? Optional.empty() : Optional.of(read(parser));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    private static String write(Value value, ObjectWriteContext context) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(context, text)) {
            write(value, generator);
        }
        return text.toString();
    }

    private static void write(Value value, JsonGenerator out) {
        if (value instanceof Value.Mapping mapping) {
            out.writeStartObject();
            mapping.entries().forEach((name, entry) -> write(entry, out.writeName(name)));
            out.writeEndObject();
        } else if (value instanceof Value.Sequence sequence) {
            out.writeStartArray();
            sequence.items().forEach(item -> write(item, out));
            out.writeEndArray();
        } else if (value instanceof Value.Text text) {
            out.writeString(text.value());
        } else if (value instanceof Value.Flag flag) {
            out.writeBoolean(flag.value());
        } else if (value instanceof Value.Numeric number && !Double.isFinite(number.value())) {
            out.writeNull();
        } else {
            out.writeNumber(value.toString());
        }
    }

    private static Value read(JsonParser in) {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Map<String, Value> entries = new LinkedHashMap<>();
                while (in.nextToken() != JsonToken.END_OBJECT) {
                    String name = in.currentName();
                    in.nextToken();
                    entries.put(name, read(in));
                }
                yield new Value.Mapping(entries);
            }
            case START_ARRAY -> {
                List<Value> items = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(in));
                }
                yield Value.of(items);
            }
            case VALUE_NUMBER_INT ->
                Math.abs(in.getDoubleValue()) < 0x1p53
                        ? Value.of(in.getDoubleValue())
                        : new Value.Whole(Long.parseLong(in.getString()));
            case VALUE_NUMBER_FLOAT -> Value.of(in.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Value.of(in.getBooleanValue());
            case VALUE_STRING -> Value.of(in.getString());
            default -> NULL;
        };
    }
}
