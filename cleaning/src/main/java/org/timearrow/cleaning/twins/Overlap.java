package org.timearrow.cleaning.twins;

import java.util.List;
import org.timearrow.api.data.Trace;

/**
 * Two traces laid side by side, by their numbers in a list that starts with the longest.
 *
 * @param kept the one that comes first
 * @param copy the one that loses the overlap if they are twins
 * @param shift sample t of the copy lies beside sample t + shift of the other
 */
record Overlap(int kept, int copy, long shift) {
    /** The first sample of the copy that lies beside one of the other. */
    long from() {
        return Math.max(0, -shift);
    }

    /** The sample after the last such one. */
    long to(List<Trace> traces) {
        return Math.min(traces.get(copy).length(), traces.get(kept).length() - shift);
    }

    Trace inCopy(List<Trace> traces) {
        return traces.get(copy).slice(from(), to(traces));
    }

    Trace inKept(List<Trace> traces) {
        return traces.get(kept).slice(from() + shift, to(traces) + shift);
    }
}
