package org.timearrow.runner;

import java.util.List;
import java.util.Optional;

/** What a run found: the content of results.json. Only timearrow implements this, so it may gain methods. */
public interface Results {
    /** One result for each cell, replicate and estimator, in the order of the scenario. */
    List<Result> results();

    /** The answer for measured data; absent for a simulation. */
    Optional<Verdict> verdict();

    /**
     * The conditions of a comparison, which then have the verdicts; otherwise empty.
     *
     * @since 0.2
     */
    default List<Condition> conditions() {
        return List.of();
    }

    /**
     * The designs that a plan tried; otherwise empty.
     *
     * @since 0.2
     */
    default List<Design> designs() {
        return List.of();
    }
}
