package org.timearrow.formats.array;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/**
 * Numbers with any number of axes. Axes of length 1 are left out, so a scalar has none.
 *
 * @param name where it is in the file, such as "traces{2}.donor"
 * @param strides how far apart neighbours along each axis are among the {@code values}
 * @param labels the names for which the values are indices, if any
 * @param unit as the file states it apart from the name, or empty
 */
public record Array(
        String name, int[] shape, int[] strides, IntToDoubleFunction values, List<String> labels, String unit) {
    /** An array whose first axis (as in MATLAB) or last axis (as in C) varies fastest. */
    public static Array of(
            String name, int[] shape, boolean firstFastest, IntToDoubleFunction values, List<String> labels) {
        int[] axes = Arrays.stream(shape).anyMatch(length -> length == 0)
                ? new int[] {0}
                : Arrays.stream(shape).filter(length -> length > 1).toArray();
        int[] strides = new int[axes.length];
        int stride = 1;
        for (int i = 0; i < axes.length; i++) {
            int axis = firstFastest ? i : axes.length - 1 - i;
            strides[axis] = stride;
            stride *= axes[axis];
        }
        return new Array(name, axes, strides, values, labels, "");
    }

    /** The same numbers in this unit. */
    public Array in(String stated) {
        return new Array(name, shape, strides, values, labels, stated);
    }

    /** The number of elements in a shape; above the largest integer if it is too many, and negative if it is invalid. */
    public static long size(int[] shape) {
        return Arrays.stream(shape).anyMatch(length -> length < 0)
                ? -1
                : Arrays.stream(shape).asLongStream().reduce(1, (size, length) -> Math.min(size * length, 1L << 31));
    }

    int rank() {
        return shape.length;
    }

    /** The name without the indices of cells and structures, which all the arrays of one variable share. */
    String variable() {
        return name.replaceAll("[({]\\d+[)}]", "");
    }

    Heading heading() {
        Heading named = Heading.of(variable().substring(variable().lastIndexOf('.') + 1));
        return unit.isEmpty() ? named : named.withUnit(unit);
    }

    boolean isTime() {
        return heading().role().equals(Optional.of(Role.TIME));
    }

    /** The elements along one axis, from the one at {@code start} among the values. */
    Grid.Series along(int axis, int start, Heading heading) {
        Column column = Column.of(shape[axis], index -> values.applyAsDouble(start + index * strides[axis]));
        return new Grid.Series(heading, column, labels);
    }

    String describe() {
        return (name.isEmpty() ? "the array" : Account.quote(name)) + " of shape " + Arrays.toString(shape);
    }
}
