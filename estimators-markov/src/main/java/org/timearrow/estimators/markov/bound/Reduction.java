package org.timearrow.estimators.markov.bound;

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

    /** Whether a letter depends on all the samples of its stride, and not on one. */
    boolean readsWholeStride() {
        return this == MAJORITY || this == MEAN;
    }
}
