package org.timearrow.formats.array;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.file.FileBytes;

/** MATLAB's level 5 files, which {@code save} writes with -v6 and -v7. */
public final class MatFormat extends ArrayFormat {
    private static final int HEADER = 128;
    private static final int VERSION_5 = 0x0100;
    private static final int COMPRESSED = 15;

    /** For the service loader. */
    public MatFormat() {}

    @Override
    public String id() {
        return "mat";
    }

    @Override
    public String description() {
        return "MATLAB .mat files of versions 5 to 7: arrays, cells and structures";
    }

    @Override
    public Match match(Path file) throws IOException {
        if (FileBytes.head(file, 10).equals("MATLAB 7.3")) {
            return Match.NO;
        }
        if (FileBytes.head(file, 20).matches("MATLAB \\d\\.\\d MAT-file.")) {
            return Match.CERTAIN;
        }
        return FileBytes.extension(file).equals("mat") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected List<Array> arrays(Path file, Set<String> passedOver) throws IOException {
        long size = Files.size(file);
        List<Array> arrays = new ArrayList<>();
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            BinaryInput in = new BinaryInput(file, stream);
            ByteOrder order = order(file, in.read(HEADER, "the header"));
            while (in.offset() < size) {
                long start = in.offset();
                ByteBuffer tag = in.read(8, "a variable's tag").order(order);
                ByteBuffer body = in.read(Integer.toUnsignedLong(tag.getInt(4)), "a variable")
                        .order(order);
                boolean packed = tag.getInt(0) == COMPRESSED;
                if (!packed && tag.getInt(0) != MatVariable.MATRIX) {
                    throw new InputException("no variable starts here", BinaryInput.COPY_AGAIN).atOffset(file, start);
                }
                try {
                    arrays.addAll(MatVariable.arrays(packed ? unpack(file, body) : body, passedOver));
                } catch (InputException e) {
                    throw e.atOffset(file, start);
                }
            }
        }
        return arrays;
    }

    private static ByteOrder order(Path file, ByteBuffer header) {
        ByteOrder order = header.get(HEADER - 2) == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        if (header.order(order).getShort(HEADER - 4) != VERSION_5 || header.getShort(HEADER - 2) != ('M' << 8 | 'I')) {
            throw new InputException(
                            "this is not a MATLAB file of version 5 to 7 (version 4 is another format)",
                            "save it again with save(file, '-v7')")
                    .atOffset(file, HEADER - 4);
        }
        return order;
    }

    private static ByteBuffer unpack(Path file, ByteBuffer packed) throws IOException {
        try (InputStream stream = new InflaterInputStream(
                new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
            BinaryInput in = new BinaryInput(file, stream);
            long length = Integer.toUnsignedLong(
                    in.read(8, "a variable's tag").order(packed.order()).getInt(4));
            if (length > FileBytes.unpackedLimit(packed.capacity())) {
                throw in.fault("the variable unpacks to " + length + " bytes, beyond the limit", "save it with '-v6'");
            }
            ByteBuffer body = in.read(length, "a variable").order(packed.order());
            // Reaching the end verifies the checksum.
            stream.readNBytes(8);
            return body;
        } catch (ZipException | EOFException e) {
            throw new InputException(
                    "the variable cannot be unpacked (" + e.getMessage() + ")", BinaryInput.COPY_AGAIN);
        }
    }
}
