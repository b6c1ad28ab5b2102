package org.timearrow.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.timearrow.formats.file.FileBytes;

/** Brings any text file into a form in which digits, separators and line ends are ASCII bytes. */
public final class TextBytes {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int PROBE = 64;

    private TextBytes() {}

    /** Opens the content without its byte-order mark, UTF-16 and UTF-32 turned into UTF-8, and skips some of it. */
    public static InputStream open(Path file, long skip) throws IOException {
        InputStream in = FileBytes.open(file);
        try {
            in.mark(PROBE);
            byte[] head = in.readNBytes(PROBE);
            in.reset();
            Optional<Charset> wide = wideCharset(head);
            byte[] mark = "\ufeff".getBytes(wide.orElse(StandardCharsets.UTF_8));
            if (Arrays.equals(mark, Arrays.copyOf(head, mark.length)) && head.length >= mark.length) {
                in.skipNBytes(mark.length);
            }
            InputStream text = wide.isPresent() ? new Transcoded(new InputStreamReader(in, wide.get())) : in;
            text.skipNBytes(skip);
            return text;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    /** The wide encoding in which the file starts with a byte-order mark or with mostly ASCII characters. */
    private static Optional<Charset> wideCharset(byte[] head) {
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            String text = new String(head, charset);
            long plain = text.chars()
                    .filter(c -> c < 127 && (c >= ' ' || Character.isWhitespace(c)))
                    .count();
            if (text.startsWith("\ufeff") || plain > 0.7 * text.length()) {
                return Optional.of(charset);
            }
        }
        return Optional.empty();
    }

    /** Decodes UTF-8, or the Western Windows code page where the bytes are not UTF-8. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, from, to - from, WINDOWS);
    }

    private static final class Transcoded extends InputStream {
        private static final int PIECE = 1 << 13;

        private final Reader reader;
        private final char[] chars = new char[PIECE + 1];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        Transcoded(Reader reader) {
            this.reader = reader;
        }

        private boolean fill() throws IOException {
            if (!ready.hasRemaining()) {
                int count = Math.max(reader.read(chars, 0, PIECE), 0);
                if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(reader.read(chars, count, 1), 0);
                }
                ready = ByteBuffer.wrap(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
            }
            return ready.hasRemaining();
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xff : -1;
        }

        @Override
        public int read(byte[] target, int at, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(target, at, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
