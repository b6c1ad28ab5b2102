package org.timearrow.runner.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.timearrow.api.Estimator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.FeatureEstimator;
import org.timearrow.api.estimate.Features;
import org.timearrow.numerics.random.Seeds;
import org.timearrow.runner.arrow.FeatureSource;
import org.timearrow.runner.plan.Choice;
import org.timearrow.runner.result.Row;

/** The features of the bounds that lend some. One that breaks down loses its own families and no others. */
final class LentFeatures {
    private final List<Row> lenders;
    private final EstimationContext context;
    private final Set<String> failures = new ConcurrentSkipListSet<>();

    LentFeatures(List<Row> bounds, long seed) {
        // Replicates differ only in their seed, and would lend the same.
        lenders = bounds.stream()
                .filter(row -> row.slot().job().estimator().provider() instanceof FeatureEstimator
                        && row.slot().job().isUnderstood()
                        && row.replicate() == 0)
                .toList();
        context = EstimationContext.of(Seeds.derive(seed, "features"));
    }

    Optional<FeatureSource> source() {
        return lenders.isEmpty()
                ? Optional.empty()
                : Optional.of((layout, units) -> lenders.parallelStream()
                        .flatMap(row -> of(row, layout, units).stream())
                        .toList());
    }

    /** A sentence for each that broke down so far. */
    List<String> failures() {
        return List.copyOf(failures);
    }

    private List<Features> of(Row row, Layout layout, List<List<Chunk>> units) {
        Choice<Estimator> estimator = row.slot().job().estimator();
        try {
            List<Features> families =
                    ((FeatureEstimator) estimator.provider()).features(layout, units, estimator.settings(), context);
            for (Features family : families) {
                double[][] sums = family.sums();
                if (sums.length != units.size() || Arrays.stream(sums).anyMatch(own -> own.length != sums[0].length)) {
                    throw new IllegalStateException(
                            "'" + family.family() + "' needs one row of one length for each unit");
                }
            }
            return families;
        } catch (RuntimeException | LinkageError | AssertionError e) {
            failures.add(
                    row.label() + ": Its features for the sign test failed (" + e + "), so the test did without them.");
            return List.of();
        }
    }
}
