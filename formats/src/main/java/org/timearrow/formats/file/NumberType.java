package org.timearrow.formats.file;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How a binary file stores a number. */
public enum NumberType {
    I1(1),
    U1(1),
    I2(2),
    U2(2),
    I4(4),
    U4(4),
    I8(8),
    U8(8),
    F4(4),
    F8(8);

    private final int size;

    NumberType(int size) {
        this.size = size;
    }

    /** The type of so many bytes that is 'i' for signed, 'u' for unsigned or 'f' for floating, if there is one. */
    public static Optional<NumberType> of(char family, long size) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase("" + family + size))
                .findFirst();
    }

    /** The bytes in one number. */
    public int size() {
        return size;
    }

    /** The number at a byte of the buffer, in the buffer's byte order. */
    public double real(ByteBuffer bytes, int at) {
        return switch (this) {
            case F4 -> bytes.getFloat(at);
            case F8 -> bytes.getDouble(at);
            case U8 -> (double) bytes.getLong(at) + (bytes.getLong(at) < 0 ? 0x1p64 : 0);
            default -> (double) whole(bytes, at);
        };
    }

    /** The same with all 64 bits of a whole number; a fraction is cut off. */
    public long whole(ByteBuffer bytes, int at) {
        return switch (this) {
            case I1 -> bytes.get(at);
            case U1 -> bytes.get(at) & 0xff;
            case I2 -> bytes.getShort(at);
            case U2 -> bytes.getShort(at) & 0xffff;
            case I4 -> bytes.getInt(at);
            case U4 -> bytes.getInt(at) & 0xffffffffL;
            case I8, U8 -> bytes.getLong(at);
            case F4, F8 -> (long) real(bytes, at);
        };
    }
}
