package org.timearrow.estimators.markov.bound;

import java.util.OptionalLong;
import org.timearrow.numerics.heldout.Window;

/**
 * A way to spell a recording, before its boundaries are fitted.
 *
 * @param levels the classes of a mean or of a displacement along an axis; otherwise the number of symbols
 * @param durations 0 for a letter in every stride; otherwise repeats are merged, with this many classes of duration
 */
record Scheme(Reduction reduction, int stride, int levels, int durations) {
    Scheme merged(int classes) {
        return new Scheme(reduction, stride, levels, classes);
    }

    /** The samples under a word of this order. */
    Window window(int order) {
        return new Window(order * stride + (reduction.readsWholeStride() ? stride : 1), stride, false);
    }

    /** The number of windows, if they follow the clock and not the changes. */
    OptionalLong regular(long windows) {
        return durations == 0 ? OptionalLong.of(windows) : OptionalLong.empty();
    }
}
