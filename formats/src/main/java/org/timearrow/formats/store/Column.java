package org.timearrow.formats.store;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;

/**
 * A growing list of numbers, NaN where one is missing. It is kept in pages that are never copied: four of each size,
 * doubling, so that at most a quarter is unused and the garbage collector leaves the large ones where they are.
 */
public final class Column implements Values {
    /** Rows are counted from here, so that the three leading bits of the count name the page and the rest the place. */
    private static final int ORIGIN = 64;

    private static final int MOST_ROWS = 1_800_000_000;

    private Page last = new Page(0, null);
    private Page[] pages = new Page[4];
    private int used;
    private int size;
    private boolean holes;

    /** An empty column. */
    public Column() {}

    /** A column of the values that the function gives for 0, 1, ... */
    public static Column of(int size, IntToDoubleFunction values) {
        Column column = new Column();
        for (int row = 0; row < size; row++) {
            column.add(values.applyAsDouble(row));
        }
        return column;
    }

    /** Appends a number; an infinite one counts as missing. */
    public void add(double value) {
        if (used == last.capacity()) {
            grow();
        }
        last.set(used++, noted(value));
        size++;
    }

    private double noted(double value) {
        if (Double.isFinite(value)) {
            return value;
        }
        holes = true;
        return Double.NaN;
    }

    private void grow() {
        if (size >= MOST_ROWS) {
            throw new InputException("a table has more than the limit of 1.8e9 rows", "split it into several files");
        }
        int page = page(size);
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        last = new Page(1 << pageBits(size), last);
        pages[page] = last;
        used = 0;
    }

    private static int pageBits(int row) {
        return 29 - Integer.numberOfLeadingZeros(row + ORIGIN);
    }

    private static int page(int row) {
        return 4 * (pageBits(row) - 5) + ((row + ORIGIN) >>> pageBits(row));
    }

    private static int place(int row) {
        return (row + ORIGIN) & ((1 << pageBits(row)) - 1);
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    @Override
    public double get(int row) {
        return pages[page(row)].get(place(row));
    }

    /** Replaces the number in a row. */
    public void set(int row, double value) {
        pages[page(row)].set(place(row), noted(value));
    }

    /** Whether any number is, or ever was, missing. */
    @Override
    public boolean hasHoles() {
        return holes;
    }

    /** The numbers that are not missing. */
    public DoubleStream present() {
        return IntStream.range(0, size).mapToDouble(this::get).filter(Double::isFinite);
    }

    @Override
    public void copyTo(int from, double[] target, int count) {
        for (int done = 0; done < count; ) {
            Page page = pages[page(from + done)];
            int at = place(from + done);
            int part = Math.min(count - done, page.capacity() - at);
            page.copyTo(at, target, done, part);
            done += part;
        }
    }
}
