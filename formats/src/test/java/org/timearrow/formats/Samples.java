package org.timearrow.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.timearrow.fixtures.Prerequisites;

/** Small files of the binary formats. */
public final class Samples {
    private Samples() {}

    /** A file that write_samples.py made. */
    public static Path written(String name) {
        return Prerequisites.checkout()
                .resolve("formats/src/test/resources/samples")
                .resolve(name);
    }

    /** A .ptu file with a tick of 0.5 s and 1,024 steps of the nanotime in a tick. */
    public static byte[] ptu(int type, long statedRecords, int... records) {
        ByteBuffer file =
                ByteBuffer.allocate(16 + 6 * 48 + 8 + 4 * records.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(padded("PQTTTR", 8)).put(padded("1.0.00", 8));
        tag(file, "File_Comment", 0x4001ffff, 8).put(padded("a note", 8));
        tag(file, "TTResultFormat_TTTRRecType", 0x10000008, type);
        tag(file, "MeasDesc_GlobalResolution", 0x20000008, Double.doubleToLongBits(0.5));
        tag(file, "MeasDesc_Resolution", 0x20000008, Double.doubleToLongBits(0.5 / 1024));
        tag(file, "TTResult_NumberOfRecords", 0x10000008, statedRecords);
        tag(file, "Header_End", 0xffff0008, 0).asIntBuffer().put(records);
        return file.array();
    }

    private static ByteBuffer tag(ByteBuffer file, String name, int type, long value) {
        return file.put(padded(name, 32)).putInt(-1).putInt(type).putLong(value);
    }

    private static byte[] padded(String text, int length) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length);
    }

    /** Little-endian numbers of this many bytes each. */
    public static byte[] records(int size, long... records) {
        byte[] bytes = new byte[size * records.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (records[i / size] >>> (8 * (i % size)));
        }
        return bytes;
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }
}
