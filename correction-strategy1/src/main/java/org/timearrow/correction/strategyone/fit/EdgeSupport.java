package org.timearrow.correction.strategyone.fit;

import java.util.Optional;

/**
 * How clearly the data picks out a set of edges. Evidence is a deviance, or a squared number of standard errors.
 *
 * @param weakestKept the least evidence for a chosen edge
 * @param strongestLeft the most evidence for an edge that was left out
 * @param leastVisible the least evidence that an edge left out would give if it were as busy as the quietest chosen one
 */
record EdgeSupport(int states, double weakestKept, double strongestLeft, double leastVisible) {
    /** The chance that any absent edge is chosen. */
    private static final double FALSE_EDGE = 0.002;

    /** Evidence that absent edges reach less often than this is worth a warning. */
    private static final double SUSPECT_EDGE = 0.02;

    /** The evidence that an edge needs: the risk inflation criterion, for two rates at a time. */
    static double threshold(int states) {
        return reachedByChance(states, FALSE_EDGE);
    }

    private static double reachedByChance(int states, double probability) {
        return 2 * Math.log(states * (states - 1) / 2.0 / probability);
    }

    /** Why the choice cannot be trusted, if it cannot. */
    Optional<String> doubt() {
        double clear = 2 * threshold(states);
        boolean settled =
                weakestKept >= clear && leastVisible >= clear && strongestLeft < reachedByChance(states, SUSPECT_EDGE);
        return settled
                ? Optional.empty()
                : Optional.of("The data does not settle which edges exist, and the interval does not allow for that."
                        + " Give edges if you know them, or record more.");
    }
}
