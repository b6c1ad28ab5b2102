package org.timearrow.cleaning.drift;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/** The means of the observables between marks along one trace. Positions count pairs of successive samples. */
final class Profile {
    private final long[] marks;
    private final double[][] sums;

    /** Reads the trace once. The marks start at 0 and need not be sorted or distinct. */
    Profile(Trace trace, LongStream wanted, Observables observables, Chunk chunk) {
        marks = wanted.sorted().distinct().toArray();
        sums = new double[marks.length][];
        sums[0] = observables.sums();
        int next = 1;
        long passed = -1;
        try (TraceReader reader = trace.open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                int from = 0;
                if (passed < 0) {
                    observables.startAt(chunk, from++);
                    passed = 0;
                }
                while (from < count && next < marks.length) {
                    int length = (int) Math.min(count - from, marks[next] - passed);
                    observables.pass(chunk, from, from + length);
                    from += length;
                    passed += length;
                    if (passed == marks[next]) {
                        sums[next++] = observables.sums();
                    }
                }
            }
        }
    }

    /** The mean of an observable from one mark to another, in either order. */
    double mean(int observable, long from, long to) {
        double sum =
                sums[Arrays.binarySearch(marks, to)][observable] - sums[Arrays.binarySearch(marks, from)][observable];
        return sum / (double) (to - from);
    }
}
