package org.timearrow.formats.store;

import org.jspecify.annotations.Nullable;

/**
 * A fixed number of a column's values, finite or NaN. Most tables are written with a few decimals; such values are kept
 * as whole multiples of their last place, in half the memory, and come back exactly. Only −0 comes back as 0.
 */
final class Page {
    private static final int MISSING = Integer.MIN_VALUE;
    private static final double FINEST = 1e9;

    /** The scale of a page that has met a value which fits no other. */
    private static final double UNPACKED = 0;

    private final int capacity;

    /** A power of ten: a value is its multiple divided by this, which rounds just as parsing its digits does. */
    private double scale;

    private int[] multiples = new int[0];
    private double[] values = new double[0];

    /** An empty page, which expects values like those of the page before it. */
    Page(int capacity, @Nullable Page before) {
        this.capacity = capacity;
        scale = before == null ? 1 : before.scale;
        if (scale == UNPACKED) {
            values = new double[capacity];
        } else {
            multiples = new int[capacity];
        }
    }

    int capacity() {
        return capacity;
    }

    double get(int at) {
        return scale == UNPACKED ? values[at] : unpacked(multiples[at]);
    }

    void set(int at, double value) {
        if (scale != UNPACKED) {
            int multiple = (int) Math.rint(value * scale);
            if (multiple / scale == value && multiple != MISSING) {
                multiples[at] = multiple;
            } else if (Double.isNaN(value)) {
                multiples[at] = MISSING;
            } else {
                refine();
                set(at, value);
            }
        } else {
            values[at] = value;
        }
    }

    /** Makes room for one more decimal or, if there is none, for any value. */
    private void refine() {
        boolean room = scale < FINEST;
        for (int at = 0; at < capacity && room; at++) {
            room = multiples[at] == MISSING || Math.abs(multiples[at]) <= Integer.MAX_VALUE / 10;
        }
        if (room) {
            for (int at = 0; at < capacity; at++) {
                multiples[at] *= multiples[at] == MISSING ? 1 : 10;
            }
            scale *= 10;
        } else {
            double[] all = new double[capacity];
            copyTo(0, all, 0, capacity);
            values = all;
            multiples = new int[0];
            scale = UNPACKED;
        }
    }

    void copyTo(int from, double[] target, int at, int count) {
        if (scale == UNPACKED) {
            System.arraycopy(values, from, target, at, count);
        } else {
            for (int i = 0; i < count; i++) {
                target[at + i] = unpacked(multiples[from + i]);
            }
        }
    }

    private double unpacked(int multiple) {
        return multiple == MISSING ? Double.NaN : multiple / scale;
    }
}
