package org.timearrow.correction.strategyone.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.timearrow.correction.strategyone.model.Channel;
import org.timearrow.correction.strategyone.model.Network;
import org.timearrow.correction.strategyone.model.SampleClock;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.linear.Generators;

/**
 * A recovered network together with its versions without each block, which give the error of any of its numbers.
 *
 * <p>This is the block jackknife (Künsch, Ann. Stat. 17, 1217, 1989), with blocks that do not overlap.
 */
public record Ensemble(Network whole, List<Network> leftOut) {
    /** Leaving out one block leaves a rate at least this share of its value, so that its logarithm exists. */
    private static final double LEAST_SHARE = 0.1;

    public static Ensemble of(Method.Recovery recovery) {
        double[][] whole = recovery.generator();
        List<Network> leftOut = new ArrayList<>();
        for (double[][] other : recovery.leftOut()) {
            double[][] rates = new double[whole.length][whole.length];
            for (int i = 0; i < whole.length; i++) {
                for (int j = 0; j < whole.length; j++) {
                    rates[i][j] = whole[i][j] > 0 ? Math.max(other[i][j], LEAST_SHARE * whole[i][j]) : 0;
                }
            }
            leftOut.add(new Network(recovery.links(), Generators.fromRates(rates)));
        }
        return new Ensemble(new Network(recovery.links(), whole), leftOut);
    }

    /** The same networks with rates per unit of time instead of per sample. */
    public Ensemble inTime(Channel channel, SampleClock clock) {
        return new Ensemble(
                new Network(whole.links(), clock.rates(channel, whole.rates())),
                IntStream.range(0, leftOut.size())
                        .mapToObj(block -> new Network(
                                whole.links(),
                                clock.without(block)
                                        .rates(channel, leftOut.get(block).rates())))
                        .toList());
    }

    public Jackknife spread(ToDoubleFunction<Network> number) {
        return Jackknife.of(leftOut.stream().mapToDouble(number).toArray());
    }

    /** The standard error, or NaN. */
    public double error(ToDoubleFunction<Network> number) {
        return spread(number).standardError();
    }
}
