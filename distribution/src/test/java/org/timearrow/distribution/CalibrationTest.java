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
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.estimate.Status;
import org.timearrow.runner.Results;
import org.timearrow.runner.Timearrow;
import org.timearrow.runner.Verdict;

/**
 * The batteries: random recordings of known truth go from a file through reading, cleaning and the default lower bounds
 * to a verdict. By default this runs a slice; -Dtimearrow.battery=1000 runs the full ones.
 */
class CalibrationTest {
    private static final int FULL = 1000;
    private static final int SIZE = Integer.getInteger("timearrow.battery", 0);

    /** Of each of the two equilibrium batteries. */
    private static final int SLICE = 156;

    private static final int DRIVEN_SLICE = 24;
    private static final long SEED = Long.getLong("timearrow.battery.seed", 1);
    private static final Timearrow TIMEARROW = Timearrow.builder().threads(1).build();

    @TempDir
    Path folder;

    private record Judged(int number, Enum<?> family, double truth, Verdict verdict) {
        /** Without a scale beyond the response, the p-value is that of the instrument's own arrow. */
        boolean below(double alpha) {
            return verdict.pValue().orElse(1) < alpha
                    && (family instanceof Trial.Family || verdict.scale().isPresent());
        }

        boolean found(Verdict.Finding finding) {
            return verdict.finding() == finding;
        }

        boolean exceeds() {
            return verdict.atLeast() > truth;
        }
    }

    @Test
    void equilibriumRarelyLooksIrreversible() {
        int size = SIZE > 0 ? SIZE : SLICE;
        List<Judged> ideal = run(size, number -> Trial.draw(number, false, SEED), "");
        List<Judged> lab = run(size, number -> LabTrial.draw(number, false, SEED), "");
        Map<String, Predicate<Judged>> columns = new LinkedHashMap<>();
        columns.put("p < 0.05", each -> each.below(0.05));
        columns.put("p < 0.01", each -> each.below(0.01));
        columns.put("`irreversible`", each -> each.found(Verdict.Finding.IRREVERSIBLE));
        columns.put("`inconclusive`", each -> each.found(Verdict.Finding.INCONCLUSIVE));
        print(ideal, columns, each -> each.below(0.01));
        print(lab, columns, each -> each.below(0.01));

        List<Judged> both = Stream.concat(ideal.stream(), lab.stream()).toList();
        for (List<Judged> battery : SIZE >= FULL ? List.of(ideal, lab) : List.of(both)) {
            assertAtMost(0.05, 0.065, battery, each -> each.below(0.05));
            assertAtMost(0.01, 0.017, battery, each -> each.below(0.01));
        }
        assertTrue(count(ideal, each -> each.found(Verdict.Finding.NOT_DETECTED)) > 0.9 * size, "most get an answer");
        assertTrue(count(lab, each -> each.found(Verdict.Finding.NOT_DETECTED)) > 0.5 * size, "many get an answer");
    }

    @Test
    void theSliceWouldNoticeThreeTimesTheNominalRate() {
        double slipsThrough =
                new BinomialDistribution(null, 2 * SLICE, 0.15).cumulativeProbability(allowed(0.05, 2 * SLICE));
        assertTrue(slipsThrough < 0.005, "it passes with a chance of " + slipsThrough);
    }

    @Test
    void idealInstrumentsDetectMuchAndRarelyClaimTooMuch() {
        List<Judged> battery = driven(number -> Trial.draw(number, true, SEED), ", response: 0");
        assertAtMost(0.42, 0.45, battery, each -> !each.found(Verdict.Finding.IRREVERSIBLE));
    }

    @Test
    void flawedInstrumentsRarelyClaimTooMuch() {
        List<Judged> battery = driven(number -> LabTrial.draw(number, true, SEED), "");
        assertTrue(count(battery, each -> each.verdict().atLeast() > 0) > battery.size() / 10, "some get a limit");
    }

    private List<Judged> driven(IntFunction<Trial> trials, String keys) {
        List<Judged> battery = run(SIZE > 0 ? SIZE / 2 : DRIVEN_SLICE, trials, keys);
        Map<String, Predicate<Judged>> columns = new LinkedHashMap<>();
        columns.put("`at_least` above the truth", Judged::exceeds);
        columns.put("above half of it", each -> each.verdict().atLeast() > each.truth() / 2);
        columns.put("`irreversible`", each -> each.found(Verdict.Finding.IRREVERSIBLE));
        columns.put("`inconclusive`", each -> each.found(Verdict.Finding.INCONCLUSIVE));
        print(battery, columns, Judged::exceeds);
        assertAtMost(0.05, 0.065, battery, Judged::exceeds);
        return battery;
    }

    private List<Judged> run(int size, IntFunction<Trial> trials, String keys) {
        return IntStream.range(0, size)
                .parallel()
                .mapToObj(number -> judge(number, trials.apply(number), keys))
                .toList();
    }

    private Judged judge(int number, Trial trial, String keys) {
        // A third of the driven networks are fitted with too few or too many states.
        boolean misled = trial.truth() > 1e-9 && trial.states() > 0 && number % 3 == 0;
        String hmm = misled
                ? "{type: hmm-bound, states: " + (trial.states() + (number / 30 % 2 == 0 ? -1 : 2)) + "}"
                : "hmm-bound";
        String header = trial.table()
                .lines()
                .filter(line -> line.startsWith("trace"))
                .findFirst()
                .orElseThrow();
        boolean smooth = !header.matches(".*(state|detector|donor).*");
        try {
            Path own = Files.createTempDirectory(folder, "trial");
            Path table = Files.writeString(own.resolve("data.csv"), trial.table());
            Path scenario = Files.writeString(
                    own.resolve("trial.yaml"),
                    "data: {path: data.csv" + keys + "}\nestimators: [held-out, " + hmm
                            + (smooth ? ", smooth-bound" : "") + "]\n");
            Results results = TIMEARROW.run(scenario, own.resolve("out"));
            Files.delete(table);
            results.results()
                    .forEach(result -> assertNotEquals(
                            Status.FAILED, result.estimate().status(), number + ": " + result.estimate()));
            return new Judged(
                    number, trial.family(), trial.truth(), results.verdict().orElseThrow());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The full batteries must keep under their limit. A slice fails on a count that is rare at the nominal rate. */
    private static void assertAtMost(double nominal, double limit, List<Judged> battery, Predicate<Judged> wrong) {
        double allowed = SIZE >= FULL ? limit * battery.size() : allowed(nominal, battery.size());
        assertTrue(count(battery, wrong) <= allowed, count(battery, wrong) + " of " + battery.size());
    }

    private static int allowed(double nominal, int size) {
        return new BinomialDistribution(null, size, nominal).inverseCumulativeProbability(0.999);
    }

    private static long count(List<Judged> battery, Predicate<Judged> condition) {
        return battery.stream().filter(condition).count();
    }

    private static void print(List<Judged> battery, Map<String, Predicate<Judged>> columns, Predicate<Judged> notable) {
        battery.stream()
                .filter(notable)
                .forEach(each -> System.out.println("Trial " + each.number() + ", " + each.family() + ", truth "
                        + each.truth() + ": " + each.verdict().sentence() + " "
                        + each.verdict().response() + " "
                        + each.verdict().scales()));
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
