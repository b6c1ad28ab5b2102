package org.timearrow.formats.array;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.NumberType;

/** Takes one variable of a MATLAB file apart into its arrays of real numbers. Text, objects and sparse arrays are passed over. */
final class MatVariable {
    static final int MATRIX = 14;

    private static final int CELL = 1;
    private static final int STRUCTURE = 2;
    private static final int TEXT = 4;
    private static final int OPAQUE = 17;
    private static final int FIRST_NUMERIC = 6;
    private static final int LAST_NUMERIC = 15;
    private static final int COMPLEX = 0x800;
    private static final int DEEPEST = 32;
    private static final Map<Integer, NumberType> TYPES = Map.of(
            1,
            NumberType.I1,
            2,
            NumberType.U1,
            3,
            NumberType.I2,
            4,
            NumberType.U2,
            5,
            NumberType.I4,
            6,
            NumberType.U4,
            7,
            NumberType.F4,
            9,
            NumberType.F8,
            12,
            NumberType.I8,
            13,
            NumberType.U8);

    private final List<Array> arrays = new ArrayList<>();

    private final Set<String> passedOver;

    private MatVariable(Set<String> passedOver) {
        this.passedOver = passedOver;
    }

    /** The arrays in the content of a matrix element. */
    static List<Array> arrays(ByteBuffer content, Set<String> passedOver) {
        MatVariable variable = new MatVariable(passedOver);
        variable.collect(content, "", 0);
        return variable.arrays;
    }

    private record Element(int type, ByteBuffer data) {
        /** The next element. One of up to four bytes may share its eight bytes with its tag. */
        static Element next(ByteBuffer in) {
            require(in.remaining() >= 8, "a variable ends early");
            int first = in.getInt();
            boolean small = first >>> 16 != 0;
            int length = small ? first >>> 16 : in.getInt();
            require(
                    length >= 0 && length <= (small ? 4 : in.remaining()),
                    "a part of a variable is longer than the variable");
            ByteBuffer data = in.slice(in.position(), length).order(in.order());
            in.position((int) Math.min(in.limit(), in.position() + (small ? 4 : (length + 7L) / 8 * 8)));
            return new Element(first & 0xffff, data);
        }

        int integer(int index) {
            require(data.limit() >= 4 * (index + 1), "a variable's description ends early");
            return data.getInt(4 * index);
        }

        String text(int from, int length) {
            byte[] bytes = new byte[length];
            data.get(from, bytes);
            return new String(bytes, StandardCharsets.ISO_8859_1).replaceFirst("(?s)\0.*", "");
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InputException(problem, BinaryInput.COPY_AGAIN);
        }
    }

    private void collect(ByteBuffer in, String path, int depth) {
        if (depth > DEEPEST) {
            throw new InputException(
                    "cells and structures are nested deeper than the limit of " + DEEPEST,
                    "save the traces on their own");
        }
        int flags = in.hasRemaining() ? Element.next(in).integer(0) : 0;
        int type = flags & 0xff;
        boolean numeric = type >= FIRST_NUMERIC && type <= LAST_NUMERIC && (flags & COMPLEX) == 0;
        if (type == 0 || type == TEXT) {
            return;
        }
        if (type == OPAQUE) {
            // A table or another object has no dimensions before its name.
            Element own = Element.next(in);
            passedOver.add(depth == 0 ? own.text(0, own.data.limit()) : path.replaceAll("[({]\\d+[)}]", ""));
            return;
        }
        Element dimensions = Element.next(in);
        int[] shape = IntStream.range(0, dimensions.data.limit() / 4)
                .map(dimensions::integer)
                .toArray();
        Element own = Element.next(in);
        String name = depth == 0 ? own.text(0, own.data.limit()) : path;
        long size = Array.size(shape);
        require(size >= 0, "an array has a negative length");
        // The variable without a name holds the inner workings of MATLAB's objects.
        if (name.isEmpty()) {
            return;
        }
        if (numeric) {
            numbers(Element.next(in), name, shape, size);
        } else if (type == CELL) {
            for (long i = 1; i <= size; i++) {
                collect(Element.next(in).data, name + "{" + i + "}", depth + 1);
            }
        } else if (type == STRUCTURE) {
            fields(in, name, size, depth);
        } else {
            passedOver.add(name.replaceAll("[({]\\d+[)}]", ""));
        }
    }

    private void numbers(Element element, String name, int[] shape, long size) {
        NumberType type = TYPES.get(element.type);
        if (type == null || size * type.size() != element.data.limit()) {
            throw new InputException(
                    "the numbers of " + Account.quote(name) + " do not match its shape", BinaryInput.COPY_AGAIN);
        }
        arrays.add(Array.of(name, shape, true, index -> type.real(element.data, index * type.size()), List.of()));
    }

    private void fields(ByteBuffer in, String name, long size, int depth) {
        int width = Element.next(in).integer(0);
        Element names = Element.next(in);
        int count = width > 0 ? names.data.limit() / width : 0;
        for (long i = 1; i <= size && count > 0; i++) {
            for (int field = 0; field < count; field++) {
                String path = name + (size == 1 ? "" : "(" + i + ")") + "." + names.text(field * width, width);
                collect(Element.next(in).data, path, depth + 1);
            }
        }
    }
}
