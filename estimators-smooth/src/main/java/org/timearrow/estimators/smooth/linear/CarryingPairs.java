package org.timearrow.estimators.smooth.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.timearrow.api.Value;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;

/** Divides the held-out critic among the pairs of signals. */
final class CarryingPairs {
    private static final int MOST_LISTED = 20;
    private static final double SMALLEST_SHARE = 0.01;

    private final Layout layout;
    private final Parity parity;
    private final StepMoments all;
    private double[][] parts;

    CarryingPairs(Layout layout, Parity parity) {
        this.layout = layout;
        this.parity = parity;
        all = new StepMoments(parity);
        parts = new double[parity.size()][parity.size()];
    }

    /** Adds a fold that the critic has not seen, with its moments at the critic's stride and from frame to frame. */
    void add(LinearCritic critic, StepMoments heldOut, StepMoments finest) {
        parts = Matrices.add(
                parts,
                critic.scale() * critic.response().gain() * heldOut.steps(),
                critic.form().parts(heldOut));
        all.include(finest);
    }

    /** The largest shares first. A pair turns from the axis of its first signal towards that of its second. */
    Value toValue() {
        double total = Arrays.stream(parts).mapToDouble(Matrices::sum).sum();
        double[][] currents = all.currents(all.evenMean());
        record Pair(int from, int to, double share) {}
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < parts.length && total > 0; i++) {
            for (int j = 0; j < i; j++) {
                double share = (parts[i][j] + parts[j][i]) / total;
                boolean forward = !parity.areAlike(i, j) || (currents[i][j] > 0) != layout.isOdd(i);
                pairs.add(forward ? new Pair(j, i, share) : new Pair(i, j, share));
            }
        }
        return Value.of(pairs.stream()
                .filter(pair -> pair.share() >= SMALLEST_SHARE)
                .sorted(Comparator.comparingDouble(pair -> -pair.share()))
                .limit(MOST_LISTED)
                .map(pair -> Value.Mapping.EMPTY
                        .with("from", layout.channels().get(pair.from()))
                        .with("to", layout.channels().get(pair.to()))
                        .with("share", pair.share())
                        .with(
                                "area_rate",
                                parity.areAlike(pair.from(), pair.to())
                                        ? Math.abs(currents[pair.to()][pair.from()]) / layout.interval()
                                        : Double.NaN))
                .toList());
    }
}
