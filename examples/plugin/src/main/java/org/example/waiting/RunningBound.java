package org.example.waiting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.timearrow.api.estimate.Estimate;

/**
 * Scores each block of passages with a critic learnt from earlier blocks.
 *
 * <p>For any critic f that changes sign under reversal, the mean of f + 1 − exp(−f) is at most the divergence between
 * passages and their reverses. Scoring the counts that f was learnt from would break this and read above zero at
 * equilibrium, so the critic never sees the block that it scores, nor its neighbour.
 */
final class RunningBound {
    static final int BLOCKS = 64;
    /** The first blocks only teach the critic. */
    private static final int WARM_UP = 16;
    /** Added to each count, so that rare passages get a cautious critic. */
    private static final double PRIOR = 10;

    private static final int FEWEST_BLOCKS = 30;
    /** Student's t for 95 % with 29 degrees of freedom; more blocks would need a little less. */
    private static final double QUANTILE = 2.05;

    private final Map<Passage, Long> learnt = new HashMap<>();
    private final List<Block> scored = new ArrayList<>();
    private Block previous = new Block();
    private Block current = new Block();
    private int ended;

    private static final class Block {
        final Map<Passage, Long> counts = new HashMap<>();
        double time;
        double critic;
        double score;
    }

    void add(Passage passage) {
        double critic = Math.log(
                (learnt.getOrDefault(passage, 0L) + PRIOR) / (learnt.getOrDefault(passage.reversed(), 0L) + PRIOR));
        current.counts.merge(passage, 1L, Long::sum);
        current.critic += critic;
        // Half, because each transition belongs to two passages.
        current.score += (critic - Math.expm1(-critic)) / 2;
    }

    void addTime(double time) {
        current.time += time;
    }

    void endBlock() {
        if (ended++ >= WARM_UP) {
            scored.add(current);
        }
        previous.counts.forEach((passage, count) -> learnt.merge(passage, count, Long::sum));
        previous = current;
        current = new Block();
    }

    Estimate estimate() {
        double time = sum(block -> block.time);
        if (sum(block -> block.counts.isEmpty() ? 0 : 1) < FEWEST_BLOCKS || time == 0) {
            return Estimate.notApplicable("There are too few transitions: " + FEWEST_BLOCKS
                    + " of the later blocks must each hold two successive ones.");
        }
        double value = sum(block -> block.score) / time;
        double squares = sum(block -> Math.pow(block.score - value * block.time, 2));
        double error = Math.sqrt(squares * scored.size() / (scored.size() - 1)) / time;
        return Estimate.of(value)
                .standardError(error)
                .interval(value - QUANTILE * error, value + QUANTILE * error)
                .pValue(pValue())
                .build();
    }

    /** In a reversible process a block's summed critic has either sign equally often; this is Hoeffding's bound. */
    private double pValue() {
        double total = sum(block -> block.critic);
        return total > 0 ? Math.exp(-total * total / (2 * sum(block -> block.critic * block.critic))) : 1;
    }

    private double sum(ToDoubleFunction<Block> measure) {
        return scored.stream().mapToDouble(measure).sum();
    }
}
