package org.timearrow.formats.store;

import java.util.BitSet;
import java.util.OptionalLong;

/** The line of a text file on which each row stands, kept only where lines were skipped. */
public final class RowLines {
    private final Column rows = new Column();
    private final Column lines = new Column();
    private long previous = Long.MIN_VALUE;

    /** Starts without rows, which also suits files that have no lines. */
    public RowLines() {}

    /** Notes the line of the next row. */
    public void add(int row, long line) {
        if (line != previous + 1) {
            rows.add(row);
            lines.add((double) line);
        }
        previous = line;
    }

    /** The line of a row, if the file has lines. */
    public OptionalLong line(int row) {
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (rows.get(i) <= row) {
                return OptionalLong.of((long) (lines.get(i) + row - rows.get(i)));
            }
        }
        return OptionalLong.empty();
    }

    /** The rows that follow an empty line or a comment. The regular spacing of a double-spaced file does not count. */
    public BitSet interruptions(int rowCount) {
        int spacing = rows.size() == rowCount && rowCount > 2 ? 1 : 0;
        BitSet interrupted = new BitSet();
        for (int i = 1; i < rows.size(); i++) {
            double skipped = lines.get(i) - lines.get(i - 1) - (rows.get(i) - rows.get(i - 1));
            interrupted.set((int) rows.get(i), skipped > spacing);
        }
        return interrupted;
    }
}
