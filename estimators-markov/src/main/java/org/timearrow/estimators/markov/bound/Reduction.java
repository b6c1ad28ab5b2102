package org.timearrow.estimators.markov.bound;

import org.timearrow.api.data.Layout;

/** How a stride of samples becomes one letter. */
enum Reduction {
    /** One symbol stands for the stride. */
    SYMBOL,
    /** The commonest symbol does. */
    MAJORITY,
    /** The level of the mean does. */
    MEAN,
    /** The sign and size of the displacement do. */
    DISPLACEMENT;

    /** The share of a stride over which its letter is taken. */
    double blur(Layout layout, int stride) {
        double exposure = layout.kind().hasFrames() ? layout.exposure() / layout.interval() : 0;
        return ((this == MAJORITY || this == MEAN ? stride - 1 : 0) + exposure) / stride;
    }
}
