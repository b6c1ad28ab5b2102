package org.timearrow.estimators.smooth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.api.data.Layout;

/** Chooses the stride, the window and the features of a critic. It is shown training folds only. */
final class CriticSearch {
    private static final int FEWEST_STRETCHES = 16;

    /** Two points suit a Markov process; more see through noise, blur and hidden coordinates. */
    private static final List<Integer> WINDOW_POINTS = List.of(2, 3, 6, 16);

    /** Candidates whose moments can be compared. Averaging hides rare large steps from them, as a field hides tails. */
    private record Heat(int points, boolean field, boolean averaged) {
        static Heat of(Candidate candidate) {
            PointWindow window = candidate.window();
            return new Heat(window.points(), candidate.hasField(), !candidate.hasField() && window.stride() > 1);
        }
    }

    private final Layout layout;
    private final List<Stretch> training;
    private final Places places;
    private final List<Feature> features;

    private CriticSearch(Layout layout, List<Stretch> training, double traceLength) {
        this.layout = layout;
        this.training = training;
        places = new Places(layout);
        // The time to the next localisation may depend on the motion. That can give steps a pattern, but no mean.
        boolean confined = !layout.uneven() && Confinement.holds(layout.kind(), training, traceLength);
        features = Feature.catalogue(Stretch.axes(layout), places, confined).stream()
                .filter(feature -> !layout.uneven() || feature.group() != Family.Group.SHAPE)
                .toList();
    }

    /** The best critic, or none if nothing moves. */
    static Optional<CurrentCritic> best(Layout layout, List<Stretch> training, double traceLength) {
        return training.isEmpty() ? Optional.empty() : new CriticSearch(layout, training, traceLength).search();
    }

    private Optional<CurrentCritic> search() {
        List<Candidate> candidates = new ArrayList<>();
        for (int stride = 1; fits(new PointWindow(stride, 2)); stride *= 2) {
            candidates.addAll(candidates(stride));
        }
        // Moments miss what heavy tails do to the bound, so each heat sends its best to a real trial.
        Map<Heat, Candidate> finalists = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            finalists.merge(Heat.of(candidate), candidate, (held, next) -> next.merit() > held.merit() ? next : held);
        }
        return finalists.values().stream()
                .map(finalist -> finalist.trial(training))
                .max(Comparator.comparingDouble(Candidate.Trial::merit))
                .map(Candidate.Trial::critic);
    }

    /** A window must fit half of the frames and half of the stretches that have a say, or it judges a select few. */
    private boolean fits(PointWindow window) {
        long all = 0;
        long fitting = 0;
        int stretches = 0;
        for (Stretch stretch : training) {
            all += stretch.length();
            fitting += stretch.length() >= window.frames() ? stretch.length() : 0;
            stretches += stretch.length() >= window.frames() ? 1 : 0;
        }
        return 2 * fitting >= all && stretches >= Math.min(training.size(), FEWEST_STRETCHES);
    }

    private List<Candidate> candidates(int stride) {
        List<Stretch> averaged = training.stream()
                .filter(stretch -> stretch.length() >= 2 * stride)
                .map(stretch -> stretch.averaged(stride))
                .toList();
        List<Scale> scales = IntStream.range(0, Stretch.axes(layout))
                .mapToObj(axis -> Scale.of(averaged, axis))
                .toList();
        if (scales.stream().noneMatch(Scale::moves)) {
            return List.of();
        }
        List<WindowMoments> tallies = WINDOW_POINTS.stream()
                .map(points -> new PointWindow(stride, points))
                .filter(this::fits)
                .map(window -> new WindowMoments(window, features))
                .toList();
        FeatureSums sums = new FeatureSums(features, places, scales);
        for (Stretch points : averaged) {
            sums.load(points);
            tallies.forEach(tally -> tally.add(sums, points));
        }
        return tallies.stream()
                .flatMap(tally -> tally.candidates(layout, sums).stream())
                .toList();
    }
}
