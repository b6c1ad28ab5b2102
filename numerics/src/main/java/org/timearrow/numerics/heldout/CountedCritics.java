package org.timearrow.numerics.heldout;

import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * The critics of all folds, where each is a table of how often every window occurs. One pass over the recording then
 * serves both to learn and to score. The pieces of all units arrive here; a critic must use no count of its own fold.
 *
 * @since 0.2
 */
public interface CountedCritics extends PieceSink {
    /** After the pass, hands the counts of every unit to the receiver. */
    void report(Consumer<Counts> receiver);

    /**
     * After the report, a sink for a second pass that hands over the counts of each piece at its end. It serves to
     * describe the molecules; without it they are not described.
     */
    default PieceSink again(Consumer<Counts> receiver) {
        return (chunk, from, to) -> {};
    }

    /**
     * The windows of one unit.
     *
     * @param unit its number
     * @param window their shape; where repeats are merged, the shortest that they can have
     * @param windows how many there were, those without a critic included; empty if repeats are merged, so that the
     *     windows follow the changes and not the clock
     * @param critics f of each kind of window
     * @param counts how often each kind occurred
     */
    record Counts(int unit, Window window, OptionalLong windows, double[] critics, double[] counts) {}
}
