package org.timearrow.formats.store;

/** A number for each row of a sheet, stored or computed; NaN where one is missing. */
public interface Values {
    /** The number in a row. */
    double get(int row);

    /** Whether any number may be missing. */
    boolean hasHoles();

    /** Copies so many numbers, from a row on, to the start of the target. */
    void copyTo(int from, double[] target, int count);
}
