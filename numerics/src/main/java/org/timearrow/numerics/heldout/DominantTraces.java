package org.timearrow.numerics.heldout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds evidence that comes from one or two traces while the bulk of the recording contradicts them. */
final class DominantTraces {
    /** Evidence with a p-value below this is worth tracing to its source. */
    static final double SUGGESTIVE = 0.05;

    /** Standard errors by which the traces must stand out; generous, because they were picked as the largest. */
    private static final double CONTRAST = 4;

    private static final int SEVERAL = -1;

    private final Units units;
    private final List<UnitScore> scores;
    private final int[] traceOfUnit;

    DominantTraces(Units units, List<UnitScore> scores) {
        this.units = units;
        this.scores = scores;
        traceOfUnit = new int[units.count()];
        int previous = -1;
        for (Piece piece : units.pieces()) {
            boolean alone = piece.unit() != previous || traceOfUnit[previous] == piece.trace();
            traceOfUnit[piece.unit()] = alone ? piece.trace() : SEVERAL;
            previous = piece.unit();
        }
    }

    Optional<String> warning() {
        Map<Integer, Double> evidence = new TreeMap<>();
        for (int unit = 0; unit < traceOfUnit.length; unit++) {
            if (traceOfUnit[unit] != SEVERAL) {
                evidence.merge(traceOfUnit[unit], scores.get(unit).critic(), Double::sum);
            }
        }
        List<Integer> ranked = evidence.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        return IntStream.rangeClosed(1, Math.min(2, ranked.size()))
                .mapToObj(count -> ranked.subList(0, count))
                .filter(this::dominate)
                .findFirst()
                .map(this::describe);
    }

    private boolean dominate(List<Integer> suspects) {
        List<UnitScore> inside = new ArrayList<>();
        List<UnitScore> outside = new ArrayList<>();
        for (int unit = 0; unit < traceOfUnit.length; unit++) {
            (suspects.contains(traceOfUnit[unit]) ? inside : outside).add(scores.get(unit));
        }
        UnitScore few = UnitScore.sum(inside);
        UnitScore rest = UnitScore.sum(outside);
        if (rest.time() < 0.9 * few.time() || few.critic() <= rest.critic()) {
            return false;
        }
        double variancePerTime = (residuals(inside, few) + residuals(outside, rest)) / (few.time() + rest.time());
        double contrast = few.critic() / few.time() - rest.critic() / rest.time();
        return HeldOutScore.pValue(outside) > SUGGESTIVE
                && contrast > CONTRAST * Math.sqrt(variancePerTime * (1 / few.time() + 1 / rest.time()));
    }

    private static double residuals(List<UnitScore> parts, UnitScore total) {
        double rate = total.critic() / total.time();
        return parts.stream()
                .mapToDouble(part -> Math.pow(part.critic() - rate * part.time(), 2))
                .sum();
    }

    private String describe(List<Integer> suspects) {
        String names = suspects.stream()
                .map(trace -> "'" + units.recording().traces().get(trace).name() + "'")
                .collect(Collectors.joining(" and "));
        return "The result rests on " + names + "; the other traces show no arrow of time. Check "
                + (suspects.size() == 1 ? "that trace" : "those traces") + " for artefacts.";
    }
}
