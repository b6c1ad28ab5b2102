package org.timearrow.formats.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.timearrow.api.InputException;

/** Reads a text file line by line as ranges of a byte buffer. Lines end in LF, CR, CR LF or CR CR LF. */
public final class Lines implements Closeable {
    /** A command of xmgrace, or its mark between sets of data. A name such as "@open" is neither. */
    private static final Pattern XMGRACE =
            Pattern.compile("(?is)@(\\s+[a-z]+|type|target|with|version|page|map|default|[gs]\\d+)[\\s,;].*|&[\\s,;]*");

    private static final int LONGEST_LINE = 16 << 20;

    private final Path file;
    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private long bufferOffset;
    private int filled;
    private int start;
    private int end;
    private int next;
    private long number;
    private boolean exhausted;

    /** The buffer holds only whole lines up to here, and the last of them ends in LF. */
    private int whole;

    /** Opens the file at its first line. */
    public Lines(Path file) throws IOException {
        this(file, 0, 0);
    }

    /** Opens the file where {@link #offset} and {@link #number} stood in an earlier pass. */
    public Lines(Path file, long offset, long number) throws IOException {
        this.file = file;
        this.number = number;
        bufferOffset = offset;
        in = TextBytes.open(file, offset);
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        int at = next;
        while (true) {
            byte[] bytes = buffer;
            int limit = filled;
            while (at < limit && (bytes[at] > '\r' || (bytes[at] != '\n' && bytes[at] != '\r'))) {
                at++;
            }
            // The longest line end has three bytes, and must be seen whole.
            if (at + 2 < limit || exhausted) {
                break;
            }
            at -= refill();
        }
        if (next == filled) {
            return false;
        }
        start = next;
        end = at;
        next = at + lineEndLength(at);
        number++;
        return true;
    }

    private int lineEndLength(int at) {
        if (at == filled) {
            return 0;
        }
        if (buffer[at] == '\n' || at + 1 == filled) {
            return 1;
        }
        if (buffer[at + 1] == '\n') {
            return 2;
        }
        return at + 2 < filled && buffer[at + 1] == '\r' && buffer[at + 2] == '\n' ? 3 : 1;
    }

    /** Reads more, and returns how far the unread bytes moved towards the start of the buffer. */
    private int refill() throws IOException {
        int shift = next;
        System.arraycopy(buffer, shift, buffer, 0, filled - shift);
        bufferOffset += shift;
        filled -= shift;
        next = 0;
        if (filled == buffer.length) {
            if (filled >= LONGEST_LINE) {
                throw new InputException("the line is longer than the limit of 16 MB", "write one sample on each line")
                        .atLine(file, number + 1);
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        exhausted = count < 0;
        filled += Math.max(count, 0);
        whole = filled;
        while (whole > 0 && buffer[whole - 1] != '\n') {
            whole--;
        }
        return shift;
    }

    /** Where the next line starts in the buffer. */
    int ahead() {
        return next;
    }

    int whole() {
        return whole;
    }

    /** Moves to the next line, whose end was found by other means. */
    void advance(int lineEnd, int following) {
        start = next;
        end = lineEnd;
        next = following;
        number++;
    }

    byte[] bytes() {
        return buffer;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    /** The current line. */
    public String text() {
        return TextBytes.decode(buffer, start, end);
    }

    /** Whether the current line starts with #, % or // and is no error value such as #N/A, or is meant for xmgrace. */
    public boolean isComment() {
        int at = start;
        while (at < end && buffer[at] == ' ') {
            at++;
        }
        return at < end
                && (buffer[at] == '#'
                        || buffer[at] == '%'
                        || buffer[at] == '/'
                        || buffer[at] == '@'
                        || buffer[at] == '&')
                && isComment(text());
    }

    /** The same test on a line of text. */
    public static boolean isComment(String line) {
        String text = line.stripLeading();
        return text.startsWith("%")
                || text.startsWith("//")
                || ((text.startsWith("@") || text.startsWith("&"))
                        && XMGRACE.matcher(text).matches())
                || (text.startsWith("#") && !Decimals.startsWithErrorValue(text));
    }

    /** The number of the current line, from 1. */
    public long number() {
        return number;
    }

    /** Where the next line starts in the unpacked and decoded content. */
    public long offset() {
        return bufferOffset + next;
    }

    /** A fault on the current line. */
    public InputException fault(String problem, String remedy) {
        return new InputException(problem, remedy).atLine(file, number);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
