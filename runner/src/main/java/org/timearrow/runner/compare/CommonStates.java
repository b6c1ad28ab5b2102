package org.timearrow.runner.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.timearrow.api.data.Layout;
import org.timearrow.runner.result.FittedNetwork;

/**
 * Numbers the states of several fits alike where they look alike. States of different fits are joined, the nearest
 * first, as long as each agrees with all that it joins; two states of one fit never share a number.
 */
final class CommonStates {
    /** Levels agree within the noise, or within this share of the mean step between a fit's levels. */
    private static final double SHARE_OF_STEP = 1.0 / 3;

    /** Symbols or colours agree if their probabilities differ by at most this total variation. */
    private static final double VARIATION = 0.15;

    /**
     * How a state shows in the data. Each is equal only to itself, since it holds an array.
     *
     * @param place its level, or the probability of each symbol
     * @param tolerance the sum of absolute differences up to which another place agrees
     * @param height orders the common numbers
     */
    record Look(double[] place, double tolerance, double height) {
        /** At most 1 if they agree. */
        double distance(Look other) {
            double sum = place.length == other.place.length && place.length > 0
                    ? IntStream.range(0, place.length)
                            .mapToDouble(k -> Math.abs(place[k] - other.place[k]))
                            .sum()
                    : Double.POSITIVE_INFINITY;
            return sum == 0 ? 0 : sum / Math.max(tolerance, other.tolerance);
        }
    }

    private CommonStates() {}

    /** The looks of the states of each fit. Symbols are matched by name, since a condition may lack some. */
    static List<List<Look>> looks(List<FittedNetwork> fits) {
        List<String> symbols = fits.stream()
                .sorted(Comparator.comparingInt(fit -> -symbols(fit).size()))
                .flatMap(fit -> symbols(fit).stream())
                .distinct()
                .toList();
        return fits.stream().map(fit -> looks(fit, symbols)).toList();
    }

    private static List<String> symbols(FittedNetwork fit) {
        return fit.layout().map(Layout::symbols).orElse(List.of());
    }

    private static List<Look> looks(FittedNetwork fit, List<String> allSymbols) {
        double[] levels = fit.details().get("levels").numbers();
        double[] widths = fit.details().get("widths").numbers();
        if (levels.length == fit.states() && widths.length == levels.length) {
            return ofLevels(levels, widths);
        }
        double[][] errors = fit.errorMatrix();
        List<String> own = symbols(fit);
        boolean known = errors.length == fit.states() && (own.isEmpty() || errors[0].length == own.size());
        List<Look> looks = new ArrayList<>();
        for (int state = 0; state < fit.states(); state++) {
            // A signal with few different values is fitted as symbols, which have no names.
            double[] place = new double[!known ? 0 : own.isEmpty() ? errors[0].length : allSymbols.size()];
            double height = known ? 0 : state;
            for (int symbol = 0; known && symbol < errors[0].length; symbol++) {
                int common = own.isEmpty() ? symbol : allSymbols.indexOf(own.get(symbol));
                place[common] = errors[state][symbol];
                height += common * errors[state][symbol];
            }
            looks.add(new Look(place, 2 * VARIATION, height));
        }
        return looks;
    }

    static List<Look> ofLevels(double[] levels, double[] widths) {
        DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
        double step = (range.getMax() - range.getMin()) / Math.max(1, levels.length - 1);
        // A broad state, as of outliers or blurred frames, would otherwise agree with every level.
        double noise = Arrays.stream(widths).min().orElse(0);
        return Arrays.stream(levels)
                .mapToObj(level -> new Look(new double[] {level}, Math.max(noise, SHARE_OF_STEP * step), level))
                .toList();
    }

    /**
     * The looks about each fit's own mean level, if the fits then have the same states and otherwise do not. The baseline
     * of a current or a voltage often moves between recordings, even by a whole step.
     */
    static Optional<List<List<Look>>> withoutBaselines(List<List<Look>> fits) {
        if (areAlike(numbers(fits)) || fits.stream().flatMap(List::stream).anyMatch(look -> look.place().length != 1)) {
            return Optional.empty();
        }
        return Optional.of(fits.stream().map(CommonStates::centred).toList())
                .filter(centred -> areAlike(numbers(centred)));
    }

    private static List<Look> centred(List<Look> looks) {
        double mean = looks.stream().mapToDouble(Look::height).average().orElseThrow();
        return looks.stream()
                .map(look -> new Look(new double[] {look.height() - mean}, look.tolerance(), look.height() - mean))
                .toList();
    }

    /** Whether all fits have the same states. */
    static boolean areAlike(List<List<Integer>> numbers) {
        return numbers.stream().map(Set::copyOf).distinct().count() <= 1;
    }

    /** For each fit, the common number of each state. The numbers rise with the level. */
    static List<List<Integer>> numbers(List<List<Look>> fits) {
        List<List<Look>> groups = new ArrayList<>();
        List<List<Look>> largestFirst = fits.stream()
                .sorted(Comparator.comparingInt(looks -> -looks.size()))
                .toList();
        largestFirst.forEach(looks -> join(looks, groups));
        groups.sort(Comparator.comparingDouble(
                group -> group.stream().mapToDouble(Look::height).average().orElseThrow()));
        return fits.stream()
                .map(looks -> looks.stream()
                        .map(look -> IntStream.range(0, groups.size())
                                .filter(number -> groups.get(number).contains(look))
                                .findFirst()
                                .orElseThrow())
                        .toList())
                .toList();
    }

    private static void join(List<Look> looks, List<List<Look>> groups) {
        record Pair(Look look, int group, double distance) {}
        List<Pair> pairs = new ArrayList<>();
        for (Look look : looks) {
            for (int group = 0; group < groups.size(); group++) {
                double farthest = groups.get(group).stream()
                        .mapToDouble(look::distance)
                        .max()
                        .orElseThrow();
                pairs.add(new Pair(look, group, farthest));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        List<Look> left = new ArrayList<>(looks);
        Set<Integer> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (pair.distance() <= 1 && left.contains(pair.look()) && taken.add(pair.group())) {
                left.remove(pair.look());
                groups.get(pair.group()).add(pair.look());
            }
        }
        left.forEach(look -> groups.add(new ArrayList<>(List.of(look))));
    }

    /** Whether two states of one fit look alike, so that their numbers may be swapped between conditions. */
    static boolean isAmbiguous(List<Look> looks) {
        return IntStream.range(0, looks.size())
                .anyMatch(one ->
                        IntStream.range(0, one).anyMatch(other -> looks.get(one).distance(looks.get(other)) <= 1));
    }
}
