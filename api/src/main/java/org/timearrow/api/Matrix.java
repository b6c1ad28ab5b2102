package org.timearrow.api;

import java.util.Arrays;

/** An immutable matrix. Throughout timearrow a row is the from (or true) state and a column the to (or observed) one. */
public final class Matrix {
    private final double[][] entries;

    private Matrix(double[][] entries) {
        this.entries = entries;
    }

    /**
     * Copies the rows.
     *
     * @throws IllegalArgumentException if there is no entry or the rows differ in length
     */
    public static Matrix of(double[][] rows) {
        if (rows.length == 0
                || rows[0].length == 0
                || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
            throw new IllegalArgumentException("a matrix needs rows of one length, at least 1");
        }
        return new Matrix(copy(rows));
    }

    /** The identity matrix of the given size. */
    public static Matrix identity(int size) {
        double[][] entries = new double[size][size];
        for (int i = 0; i < size; i++) {
            entries[i][i] = 1;
        }
        return of(entries);
    }

    /** The number of rows. */
    public int rows() {
        return entries.length;
    }

    /** The number of columns. */
    public int columns() {
        return entries[0].length;
    }

    /** One entry, with both indices from 0. */
    public double get(int row, int column) {
        return entries[row][column];
    }

    /** A fresh copy of the rows. */
    public double[][] toArray() {
        return copy(entries);
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Matrix matrix && Arrays.deepEquals(entries, matrix.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(entries);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(entries);
    }
}
