package org.timearrow.formats.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;

/** The bytes of a file, unpacked if it is gzipped. */
public final class FileBytes {
    private static final long ALWAYS_UNPACKED = 256L << 20;
    private static final int LARGEST_RATIO = 200;

    private FileBytes() {}

    /** The file's name in lower case, without a final ".gz". */
    public static String name(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    /** What follows the last dot of {@link #name}, or nothing. */
    public static String extension(Path file) {
        String name = name(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** The first bytes as stored, one character each. */
    public static String head(Path file, int count) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
        }
    }

    /** The most that a compressed file of this size may unpack to. */
    public static long unpackedLimit(long packed) {
        return Math.max(ALWAYS_UNPACKED, packed * LARGEST_RATIO);
    }

    /** Opens the content as a stream that supports {@code mark}. */
    public static InputStream open(Path file) throws IOException {
        boolean packed = head(file, 2).equals("\u001f\u008b");
        InputStream stored = Files.newInputStream(file);
        return new BufferedInputStream(packed ? new Unpacked(file, stored) : stored);
    }

    private static final class Unpacked extends InputStream {
        private final Path file;
        private final InputStream stored;
        private final long size;
        private @Nullable InputStream gzip;
        private long produced;

        Unpacked(Path file, InputStream stored) throws IOException {
            this.file = file;
            this.stored = stored;
            size = Files.size(file);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int at, int length) throws IOException {
            int count;
            try {
                if (gzip == null) {
                    gzip = new GZIPInputStream(stored, 1 << 16);
                }
                count = gzip.read(target, at, length);
            } catch (EOFException | ZipException e) {
                String fault = e instanceof EOFException ? "cut short" : "damaged (" + e.getMessage() + ")";
                throw new InputException("the gzip data is " + fault, "copy or compress the file again")
                        .atOffset(file, size - stored.available());
            }
            produced += Math.max(count, 0);
            if (produced > unpackedLimit(size)) {
                throw new InputException(
                                "the file unpacks to more than 256 MB and " + LARGEST_RATIO
                                        + " times its size, which is the limit",
                                "unpack it first if that is as it should be")
                        .in(file);
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            (gzip == null ? stored : gzip).close();
        }
    }
}
