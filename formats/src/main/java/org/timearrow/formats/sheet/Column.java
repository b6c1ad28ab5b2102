package org.timearrow.formats.sheet;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;

/**
 * A growing list of numbers, NaN where one is missing. It is kept in pages that are never copied: four of each size,
 * doubling, so that at most a quarter is unused and the garbage collector leaves the large ones where they are.
 */
public final class Column {
    /** Rows are counted from here, so that the three leading bits of the count name the page and the rest the place. */
    private static final int ORIGIN = 64;

    private static final int MOST_ROWS = 1_800_000_000;

    private double[] last = new double[0];
    private double[][] pages = new double[4][];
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

    /** The operator's result for each row of this and another column of the same size, page by page. */
    Column combined(Column other, DoubleBinaryOperator operator) {
        Column result = new Column();
        while (result.size < size) {
            double[] left = pages[page(result.size)];
            double[] right = other.pages[page(result.size)];
            result.grow();
            result.used = Math.min(left.length, size - result.size);
            for (int at = 0; at < result.used; at++) {
                result.last[at] = result.noted(operator.applyAsDouble(left[at], right[at]));
            }
            result.size += result.used;
        }
        return result;
    }

    /** Appends a number; an infinite one counts as missing. */
    public void add(double value) {
        if (used == last.length) {
            grow();
        }
        last[used++] = noted(value);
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
        last = new double[1 << pageBits(size)];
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

    /** The number in a row. */
    public double get(int row) {
        return pages[page(row)][place(row)];
    }

    void set(int row, double value) {
        pages[page(row)][place(row)] = noted(value);
    }

    /** Whether any number is, or ever was, missing. */
    boolean hasHoles() {
        return holes;
    }

    /** The numbers that are not missing. */
    DoubleStream present() {
        return IntStream.range(0, size).mapToDouble(this::get).filter(Double::isFinite);
    }

    void copyTo(int from, double[] target, int count) {
        for (int done = 0; done < count; ) {
            double[] page = pages[page(from + done)];
            int at = place(from + done);
            int part = Math.min(count - done, page.length - at);
            System.arraycopy(page, at, target, done, part);
            done += part;
        }
    }
}
