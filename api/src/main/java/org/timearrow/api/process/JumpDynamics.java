package org.timearrow.api.process;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A process that jumps between discrete states. It need not be Markovian. */
public interface JumpDynamics extends Dynamics {
    /** The share of time spent in each state; its length is the number of states. */
    double[] occupancy();

    /** The mean time between transitions. */
    double meanDwell();

    /** Starts an endless path in the steady state, drawing from this generator alone. */
    JumpPath start(RandomGenerator random);

    /** The signal of each state; by default its number. */
    default List<Double> levels() {
        return IntStream.range(0, occupancy().length).asDoubleStream().boxed().toList();
    }

    /** Whether the process takes one step per unit of time, at the times 0.5, 1.5 and so on. */
    default boolean discreteTime() {
        return false;
    }

    /** The process as a Markov chain, if it is one; infinite-data values need it. */
    default Optional<MarkovChain> chain() {
        return Optional.empty();
    }
}
