package org.timearrow.formats.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.timearrow.formats.roles.Heading;

/**
 * The arrays that share a name but for their place in a cell, a structure array or a numbered series.
 *
 * @param elements by that place, such as "2", which is empty for a plain array; none of them is a scalar or empty
 */
record Variable(String name, Map<String, Array> elements) {
    private static final Pattern POSITIONS = Pattern.compile("tracks?|positions?|pos|xyz?|coords|coordinates");

    /** The element with the most numbers. */
    Array largest() {
        return Collections.max(elements.values(), Comparator.comparingLong(array -> Array.size(array.shape())));
    }

    long size() {
        return elements.values().stream()
                .mapToLong(array -> Array.size(array.shape()))
                .sum();
    }

    Heading heading() {
        return largest().heading();
    }

    boolean isTime() {
        return largest().isTime();
    }

    /** The name of the structure or group that holds it; empty at the top. */
    String parent() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** Whether its name and shape say that its columns are coordinates. */
    boolean holdsPositions() {
        return largest().rank() > 1
                && Arrays.stream(largest().shape()).anyMatch(length -> length <= 4)
                && POSITIONS.matcher(heading().key().replaceFirst("\\d+$", "")).matches();
    }

    /** Whether it gives the lengths of the traces that are joined in an array of so many rows. */
    boolean givesLengthsOf(long rows) {
        Array array = largest();
        return elements.size() == 1
                && array.rank() == 1
                && heading().key().matches(".*(lengths?|lens|sizes|nframes|nsamples)")
                && IntStream.range(0, array.shape()[0])
                                .mapToDouble(array.values())
                                .map(length -> length >= 0 && length % 1 == 0 ? length : Double.NaN)
                                .sum()
                        == rows;
    }
}
