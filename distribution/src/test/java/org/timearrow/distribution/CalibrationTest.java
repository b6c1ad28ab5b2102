package org.timearrow.distribution;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.Result;
import org.timearrow.runner.Results;
import org.timearrow.runner.Timearrow;
import org.timearrow.runner.Verdict;

/**
 * The batteries: random recordings of known truth go from a file through reading, cleaning and the default lower bounds
 * to a verdict. By default this runs a small slice; -Dtimearrow.battery=1000 runs the full ones.
 */
class CalibrationTest {
    private static final int FULL = 1000;
    private static final int SIZE = Integer.getInteger("timearrow.battery", 40);
    private static final long SEED = Long.getLong("timearrow.battery.seed", 1);

    private static final Timearrow TIMEARROW = Timearrow.builder().threads(1).build();

    @TempDir
    Path folder;

    private record Judged(
            int number, Trial.Family family, double truth, Verdict verdict, Map<String, Estimate> bounds) {
        boolean below(double alpha) {
            return verdict.pValue().orElse(1) < alpha;
        }

        boolean found(Verdict.Finding finding) {
            return verdict.finding() == finding;
        }
    }

    @Test
    void equilibriumRarelyLooksIrreversible() {
        List<Judged> battery = run(SIZE, false);
        Map<String, Predicate<Judged>> columns = new LinkedHashMap<>();
        columns.put("p < 0.05", each -> each.below(0.05));
        columns.put("p < 0.01", each -> each.below(0.01));
        columns.put("`irreversible`", each -> each.found(Verdict.Finding.IRREVERSIBLE));
        columns.put("`inconclusive`", each -> each.found(Verdict.Finding.INCONCLUSIVE));
        print(battery, columns, each -> each.below(0.05));
        assertAtMost(0.065, battery, each -> each.below(0.05));
        assertAtMost(0.017, battery, each -> each.below(0.01));
        assertTrue(
                count(battery, each -> each.found(Verdict.Finding.NOT_DETECTED)) > battery.size() / 2,
                "most get an answer");
    }

    @Test
    void theLimitRarelyExceedsTheTruth() {
        List<Judged> battery = run(SIZE / 2, true);
        Predicate<Judged> exceeds = each -> each.verdict().atLeast() > each.truth();
        Map<String, Predicate<Judged>> columns = new LinkedHashMap<>();
        columns.put("`at_least` above the truth", exceeds);
        columns.put("above half of it", each -> each.verdict().atLeast() > each.truth() / 2);
        columns.put("`irreversible`", each -> each.found(Verdict.Finding.IRREVERSIBLE));
        columns.put("`inconclusive`", each -> each.found(Verdict.Finding.INCONCLUSIVE));
        print(battery, columns, exceeds.or(each -> each.found(Verdict.Finding.INCONCLUSIVE)));
        assertAtMost(0.065, battery, exceeds);
        assertTrue(
                count(battery, each -> each.verdict().atLeast() > 0) > battery.size() / 5, "many get a positive limit");
    }

    private List<Judged> run(int size, boolean driven) {
        return IntStream.range(0, size)
                .parallel()
                .mapToObj(number -> judge(number, driven))
                .toList();
    }

    private Judged judge(int number, boolean driven) {
        Trial trial = Trial.draw(number, driven, SEED);
        // A third of the driven networks are fitted with too few or too many states.
        boolean misled = driven && trial.states() > 0 && number % 3 == 0;
        String hmm = misled
                ? "{type: hmm-bound, states: " + (trial.states() + (number / 30 % 2 == 0 ? -1 : 2)) + "}"
                : "hmm-bound";
        String bounds = switch (trial.family()) {
            case TRAPPED_POSITIONS, FREE_POSITIONS -> "smooth-bound";
            case BLURRED_SIGNAL -> hmm + ", smooth-bound";
            default -> hmm;
        };
        try {
            Path own = Files.createDirectory(folder.resolve(Integer.toString(number)));
            Path table = Files.writeString(own.resolve("data.csv"), trial.table());
            Path scenario = Files.writeString(
                    own.resolve("trial.yaml"), "data: data.csv\nestimators: [held-out, " + bounds + "]\n");
            Results results = TIMEARROW.run(scenario, own.resolve("out"));
            Files.delete(table);
            results.results()
                    .forEach(result -> assertNotEquals(
                            Status.FAILED, result.estimate().status(), number + ": " + result.estimate()));
            return new Judged(
                    number,
                    trial.family(),
                    trial.truth(),
                    results.verdict().orElseThrow(),
                    results.results().stream().collect(Collectors.toMap(Result::label, Result::estimate)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The full batteries must meet the share itself. A slice fails on a count that the share makes rarer than 1 in 1,000. */
    private static void assertAtMost(double share, List<Judged> battery, Predicate<Judged> wrong) {
        double allowed = SIZE >= FULL
                ? share * battery.size()
                : new BinomialDistribution(null, battery.size(), share).inverseCumulativeProbability(0.999);
        assertTrue(count(battery, wrong) <= allowed, count(battery, wrong) + " of " + battery.size());
    }

    private static long count(List<Judged> battery, Predicate<Judged> condition) {
        return battery.stream().filter(condition).count();
    }

    private static void print(List<Judged> battery, Map<String, Predicate<Judged>> columns, Predicate<Judged> notable) {
        battery.stream()
                .filter(notable)
                .forEach(each -> System.out.println("Trial " + each.number() + ", " + each.family() + ", truth "
                        + each.truth() + ": " + each.verdict().sentence() + " " + each.bounds()));
        Map<String, List<Judged>> rows = battery.stream()
                .collect(Collectors.groupingBy(
                        each -> each.family().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        LinkedHashMap::new,
                        Collectors.toList()));
        rows.put("all", battery);
        System.out.println("| Family | Recordings | " + String.join(" | ", columns.keySet()) + " |\n"
                + "|---".repeat(columns.size() + 2) + "|");
        rows.forEach((name, row) -> System.out.println(columns.values().stream()
                .map(column -> Long.toString(count(row, column)))
                .collect(Collectors.joining(" | ", "| " + name + " | " + row.size() + " | ", " |"))));
    }
}
