package org.timearrow.formats.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.timearrow.api.InputException;

/** Reads a binary file in order, and knows its place so that a fault can name it. */
public final class BinaryInput {
    /** What to do about a damaged file. */
    public static final String COPY_AGAIN = "the file is damaged; copy or export it again";

    private final Path file;
    private final InputStream in;

    private long offset;

    /** Reads the stream as the file's bytes from the start. */
    public BinaryInput(Path file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    /** Some bytes from anywhere in a file, as little-endian. */
    public static ByteBuffer at(Path file, long offset, long length, String what) throws IOException {
        long size = Files.size(file);
        if (offset < 0 || offset > size) {
            throw new InputException("the file ends before " + what, COPY_AGAIN).atOffset(file, size);
        }
        try (InputStream stream = Files.newInputStream(file)) {
            stream.skipNBytes(offset);
            BinaryInput in = new BinaryInput(file, stream);
            in.offset = offset;
            return in.read(length, what);
        }
    }

    /** The next bytes, as little-endian. Memory is taken as they arrive, so an absurd length costs nothing. */
    public ByteBuffer read(long length, String what) throws IOException {
        if (length < 0 || length > Integer.MAX_VALUE - 8) {
            throw fault(what + " claims " + length + " bytes, beyond the limit of 2 GB", COPY_AGAIN);
        }
        byte[] bytes = in.readNBytes((int) length);
        offset += bytes.length;
        if (bytes.length < length) {
            throw fault(
                    "the data ends within " + what + ", " + (length - bytes.length) + " bytes too early", COPY_AGAIN);
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The next bytes as text, up to any zero byte among them. */
    public String text(long length, String what) throws IOException {
        String text = new String(read(length, what).array(), StandardCharsets.ISO_8859_1);
        return text.indexOf('\0') < 0 ? text : text.substring(0, text.indexOf('\0'));
    }

    /** The place of the next byte. */
    public long offset() {
        return offset;
    }

    /** A fault at the current place. */
    public InputException fault(String problem, String remedy) {
        return new InputException(problem, remedy).atOffset(file, offset);
    }
}
