package org.timearrow.api.process;

import org.timearrow.api.data.Layout;

/**
 * The probability law of a recording: what unlimited data would reveal. An estimator recognises the laws that it can
 * evaluate, such as {@link HiddenMarkovLaw} and {@link GaussianLaw}, and declines the others.
 */
public interface Law {
    /** The layout of recordings drawn from this law. */
    Layout layout();
}
