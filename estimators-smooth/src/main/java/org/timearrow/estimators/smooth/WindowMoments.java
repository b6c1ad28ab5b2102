package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.heldout.Units;

/** The moments, fold by fold, of all the features that fit one shape of window. */
final class WindowMoments {
    private final PointWindow window;
    private final List<Feature> features;
    private final List<Moments> folds;
    private final double[] buffer;

    WindowMoments(PointWindow window, List<Feature> catalogue) {
        this.window = window;
        features = catalogue.stream()
                .filter(feature -> feature.current().span() < window.points())
                .toList();
        buffer = new double[features.size()];
        folds = Stream.generate(() -> new Moments(buffer.length))
                .limit(Units.FOLDS)
                .toList();
    }

    /** Adds the windows of the points that the sums have loaded. */
    void add(FeatureSums sums, Stretch points) {
        window.slide(sums, points.length(), buffer, folds.get(points.fold())::add);
    }

    /** One candidate for each family that differs from the simpler ones. */
    List<Candidate> candidates(Layout layout, FeatureSums sums) {
        List<Moments> others = IntStream.range(0, folds.size())
                .mapToObj(fold -> Moments.without(folds, fold))
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        List<int[]> tried = new ArrayList<>();
        for (Family family : Family.values()) {
            int[] chosen = IntStream.range(0, features.size())
                    .filter(index -> family.has(features.get(index).group()))
                    .toArray();
            // A stationary signal goes nowhere, so drift alone could find nothing but an artefact.
            boolean pointless = family == Family.DRIFT && !Stretch.mayRoam(layout.kind());
            if (!pointless
                    && chosen.length > 0
                    && tried.stream().noneMatch(earlier -> Arrays.equals(earlier, chosen))) {
                tried.add(chosen);
                candidates.add(new Candidate(layout, window, family, sums, chosen, folds, others));
            }
        }
        return candidates;
    }
}
