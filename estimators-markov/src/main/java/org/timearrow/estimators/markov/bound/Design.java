package org.timearrow.estimators.markov.bound;

import org.timearrow.api.data.Layout;

/**
 * A way to spell a recording, before its boundaries are fitted.
 *
 * @param levels the classes of a mean or of a displacement along an axis; otherwise the number of symbols
 * @param durations 0 for a letter in every stride; otherwise repeats are merged, with this many classes of duration
 */
record Design(Reduction reduction, int stride, int levels, int durations) {
    Design merged(int classes) {
        return new Design(reduction, stride, levels, classes);
    }

    /** The most windows of this order that depend on any one moment of the path, on average. */
    double overlap(Layout layout, int order) {
        return order + reduction.blur(layout, stride);
    }

    /** The time to which a unit's windows are credited: a stride each if that is fixed, else all that it spans. */
    double time(Layout layout, double windows, double span) {
        return durations == 0 && layout.kind().hasFrames() ? windows * stride * layout.interval() : span;
    }
}
