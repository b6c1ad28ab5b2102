package org.timearrow.formats.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.NumberType;
import org.timearrow.formats.store.Column;
import org.timearrow.formats.text.Labels;

/** Takes a NumPy type apart, such as '&lt;f8' or [('t', '&lt;f8'), ('spot', [('loc', '&lt;f8', (3,))], (4,))]. */
final class NpyFields {
    private static final int DEEPEST = 8;
    private static final int MOST_VALUES = 100_000;
    private static final Pattern TOKEN = Pattern.compile("'[^']*'|\"[^\"]*\"|\\d{1,9}|[\\[\\]()]");
    private static final Pattern CODE = Pattern.compile("([<>|=])([a-zA-Z])([1-9]\\d{0,3})?(\\[\\w+])?");

    /**
     * A field that holds no further fields.
     *
     * @param family 'i', 'u' or 'f' for numbers, 'S' or 'U' for text, and anything else for what cannot be read
     * @param shape the axes that it has within one element of the array
     * @param offsets where each of its values starts within that element
     */
    record Field(String name, boolean bigEndian, char family, int size, int[] shape, int[] offsets) {
        boolean isReadable() {
            return family == 'S'
                    || family == 'U'
                    || (Character.isLowerCase(family)
                            && NumberType.of(family, size).isPresent());
        }

        /** The values by index. Those of a text field are indices into the labels, which it fills. */
        IntToDoubleFunction values(ByteBuffer data, int stride, int count, List<String> labels) {
            IntUnaryOperator at = index -> index / offsets.length * stride + offsets[index % offsets.length];
            if (Character.isLowerCase(family)) {
                NumberType type = NumberType.of(family, size).orElseThrow();
                ByteBuffer ordered = data.duplicate().order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
                int first = offsets[0];
                return offsets.length == 1
                        ? index -> type.real(ordered, first + index * stride)
                        : index -> type.real(ordered, at.applyAsInt(index));
            }
            Charset charset = Charset.forName(family == 'S' ? "UTF-8" : bigEndian ? "UTF-32BE" : "UTF-32LE");
            Labels names = new Labels();
            Column codes = Column.of(
                    count * offsets.length,
                    index -> names.code(
                            new String(data.array(), data.arrayOffset() + at.applyAsInt(index), size, charset).trim()));
            labels.addAll(names.names());
            return codes::get;
        }
    }

    /** The fields of a type, and the bytes that it takes. */
    record Type(List<Field> fields, int size) {}

    private final Deque<String> tokens;
    private final BinaryInput in;

    private NpyFields(String text, BinaryInput in) {
        tokens =
                TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
        this.in = in;
    }

    /** The type with which the text begins; empty if it has pickled objects. */
    static Optional<Type> of(String text, BinaryInput in) {
        Type type = new NpyFields(text, in).type(0);
        return type.fields.stream().anyMatch(field -> field.family == 'O') ? Optional.empty() : Optional.of(type);
    }

    private Type type(int depth) {
        require(depth < DEEPEST);
        if (!take("[")) {
            Matcher code = CODE.matcher(text());
            require(code.matches());
            char family = code.group(2).equals("b") ? 'u' : code.group(2).charAt(0);
            int size = Integer.parseInt(Objects.requireNonNullElse(code.group(3), "8")) * (family == 'U' ? 4 : 1);
            return new Type(
                    List.of(new Field("", code.group(1).equals(">"), family, size, new int[0], new int[1])), size);
        }
        List<Field> fields = new ArrayList<>();
        int size = 0;
        long values = 0;
        while (take("(")) {
            String name = text();
            Type inner = type(depth + 1);
            int[] shape = shape();
            long copies = Array.size(shape);
            values += copies
                    * inner.fields.stream()
                            .mapToLong(field -> field.offsets.length)
                            .sum();
            require(take(")") && copies > 0 && values <= MOST_VALUES);
            require(size + copies * inner.size < 1 << 28);
            int start = size;
            for (Field field : inner.fields) {
                int[] offsets = IntStream.range(0, (int) copies)
                        .flatMap(copy -> Arrays.stream(field.offsets).map(offset -> start + copy * inner.size + offset))
                        .toArray();
                fields.add(new Field(
                        field.name.isEmpty() ? name : name + "." + field.name,
                        field.bigEndian,
                        field.family,
                        field.size,
                        IntStream.concat(Arrays.stream(shape), Arrays.stream(field.shape))
                                .toArray(),
                        offsets));
            }
            size += (int) copies * inner.size;
        }
        require(take("]") && !fields.isEmpty());
        return new Type(fields, size);
    }

    private int[] shape() {
        IntStream.Builder lengths = IntStream.builder();
        if (take("(")) {
            while (!take(")")) {
                require(!tokens.isEmpty() && Character.isDigit(tokens.getFirst().charAt(0)));
                lengths.add(Integer.parseInt(tokens.removeFirst()));
            }
        }
        return lengths.build().toArray();
    }

    private String text() {
        require(!tokens.isEmpty() && tokens.getFirst().matches("(?s)['\"].+"));
        String quoted = tokens.removeFirst();
        return quoted.substring(1, quoted.length() - 1);
    }

    private boolean take(String token) {
        return token.equals(tokens.peekFirst()) && tokens.remove(token);
    }

    private void require(boolean condition) {
        if (!condition) {
            throw in.fault(
                    "the type is not understood, or has more than " + MOST_VALUES + " values or " + DEEPEST + " levels",
                    "save plain arrays of numbers, unless the file is damaged");
        }
    }
}
