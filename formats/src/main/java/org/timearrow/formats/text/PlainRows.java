package org.timearrow.formats.text;

/**
 * Reads the usual row, bare numbers and nothing else of note, in one sweep over its bytes. Any other line is left for
 * {@link Lines#next} and {@link Fields}, which give the same numbers more slowly. For use by one thread.
 */
public final class PlainRows {
    private final Decimals decimals;
    private final byte delimiter;

    /** Where commas both separate fields and mark decimals, only quotation marks tell which is which. */
    private final boolean ambiguous;

    private final boolean[] wanted;
    private final double[] values;

    /** Prepares to read rows with one field for each flag; the fields whose flag is set must be numbers. */
    public PlainRows(Dialect dialect, boolean[] wanted) {
        decimals = new Decimals(dialect.decimalMark(), dialect.markIsCertain());
        delimiter = (byte) dialect.delimiter();
        ambiguous = dialect.delimiter() == dialect.decimalMark();
        this.wanted = wanted.clone();
        values = new double[wanted.length];
    }

    /** Moves the lines on and returns true if the next one is such a row; otherwise changes nothing in them. */
    public boolean next(Lines lines) {
        byte[] bytes = lines.bytes();
        int limit = lines.whole();
        int at = lines.ahead();
        // The line feed before the limit stops every loop below.
        if (at >= limit || ambiguous) {
            return false;
        }
        for (int column = 0; column < wanted.length; column++) {
            if (column > 0 && bytes[at++] != delimiter) {
                return false;
            }
            while (bytes[at] == ' ') {
                at++;
            }
            if (wanted[column]) {
                values[column] = decimals.scan(bytes, at, limit);
                at = values[column] == Decimals.NOT_A_NUMBER ? -1 : decimals.stop();
            } else {
                at = pass(bytes, at);
            }
            if (at < 0) {
                return false;
            }
        }
        int feed = bytes[at] == '\r' ? at + 1 : at;
        if (bytes[feed] != '\n') {
            return false;
        }
        lines.advance(at, feed + 1);
        return true;
    }

    /** The end of a field that is not wanted; negative if it could be quoted or a comment. */
    private int pass(byte[] bytes, int from) {
        int at = from;
        while (bytes[at] != delimiter && (bytes[at] >= ' ' || bytes[at] < 0)) {
            at++;
        }
        byte first = bytes[from];
        return first == '"' || first == '#' || first == '%' || first == '/' ? -1 : at;
    }

    /** A wanted number of the row just read. */
    public double number(int column) {
        return values[column];
    }
}
