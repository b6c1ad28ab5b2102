package org.timearrow.formats.sheet;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;

/** A growing list of numbers, NaN where one is missing. It is kept in pages, so that growing never copies much. */
public final class Column {
    private static final int PAGE_BITS = 15;
    private static final int PAGE = 1 << PAGE_BITS;

    private double[] last = new double[16];
    private double[][] pages = {last};
    private int used;
    private int size;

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
        if (used == last.length) {
            grow();
        }
        last[used++] = Double.isInfinite(value) ? Double.NaN : value;
        size++;
    }

    private void grow() {
        if (size >= Integer.MAX_VALUE - PAGE) {
            throw new InputException("a table has more than the limit of 2e9 rows", "split it into several files");
        }
        int page = size >> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        last = page == 0 ? Arrays.copyOf(last, 2 * size) : new double[PAGE];
        pages[page] = last;
        used = size & (PAGE - 1);
    }

    /** The number of rows. */
    public int size() {
        return size;
    }

    /** The number in a row. */
    public double get(int row) {
        return pages[row >> PAGE_BITS][row & (PAGE - 1)];
    }

    void set(int row, double value) {
        pages[row >> PAGE_BITS][row & (PAGE - 1)] = value;
    }

    /** The numbers that are not missing. */
    DoubleStream present() {
        return IntStream.range(0, size).mapToDouble(this::get).filter(Double::isFinite);
    }

    void copyTo(int from, double[] target, int count) {
        for (int done = 0; done < count; ) {
            int at = (from + done) & (PAGE - 1);
            int part = Math.min(count - done, PAGE - at);
            System.arraycopy(pages[(from + done) >> PAGE_BITS], at, target, done, part);
            done += part;
        }
    }
}
