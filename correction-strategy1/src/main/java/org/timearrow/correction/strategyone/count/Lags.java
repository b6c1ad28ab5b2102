package org.timearrow.correction.strategyone.count;

import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.correction.strategyone.model.Channel;
import org.timearrow.correction.strategyone.model.Deconvolution;
import org.timearrow.correction.strategyone.model.Pairs;

/** Pair counts at the lags 1, 2, 4 and so on, or at a given lag and its double. */
@FunctionalInterface
public interface Lags {
    int LONGEST = 1 << 20;

    /** No lag is chosen over which a state loses more than this share of its memory. */
    double MOST_DECAY = 0.5;

    double FEWEST_PAIRS = 200;

    /** Empty if no pair was counted at this lag. */
    Optional<Pairs> at(int lag);

    /**
     * The lag that best balances two errors. If a share q of the pairs holds a jump and a share ν differs by noise
     * alone, the variance of a rate grows like (1 + ν / q) exp q, which is least near q = √ν; rare reverse jumps favour
     * somewhat more. Without noise the answer is 1.
     */
    default Optional<Pairs> best(Channel channel) {
        double wanted = Math.min(MOST_DECAY, 2 * Math.sqrt(channel.flicker()));
        Optional<Pairs> shortest = IntStream.iterate(1, lag -> lag <= LONGEST, lag -> 2 * lag)
                .mapToObj(this::at)
                .flatMap(Optional::stream)
                .findFirst();
        return shortest.map(first -> {
            Pairs best = first;
            while (wanted > 0 && best.lag() < LONGEST) {
                Optional<Pairs> next = at(2 * best.lag())
                        .filter(pairs -> pairs.independent() >= FEWEST_PAIRS)
                        // Short traces lose their ends to a long lag.
                        .filter(pairs -> pairs.independent() * pairs.lag() >= first.independent() * first.lag() / 2)
                        .filter(pairs -> new Deconvolution(channel, pairs).decay() <= wanted);
                if (next.isEmpty()) {
                    break;
                }
                best = next.get();
            }
            return best;
        });
    }
}
