package org.timearrow.distribution.hidden;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.hidden.HiddenEvidence;

/** Hidden driving on random recordings. By default this runs a slice; -Dtimearrow.battery=500 runs the full batteries. */
class HiddenBatteryTest {
    private static final int SIZE = Integer.getInteger("timearrow.battery", 50);
    private static final long SEED = Long.getLong("timearrow.battery.seed", 1);

    private static RandomGenerator random(int number) {
        return new SplittableRandom(SEED * 1_000_003 + number).split();
    }

    /** The share itself in a full battery; in a slice, what chance adds to it. */
    private static double allowed(double share, int count) {
        return share * count + (SIZE < 500 ? 2 * Math.sqrt(share * count) : 0);
    }

    @Test
    void equilibriumRarelyLooksDriven() {
        int found = 0;
        int tested = 0;
        System.out.println("| Family | Recordings | Tested | Found | Would be with an ideal instrument |");
        for (Resting family : Resting.values()) {
            int first = 100_000 * List.of(Resting.values()).indexOf(family);
            List<HiddenEvidence> all = IntStream.range(first, first + SIZE / Resting.values().length)
                    .mapToObj(number -> Bench.byDefault(family.draw(random(number))))
                    .flatMap(Optional::stream)
                    .toList();
            int testedHere =
                    (int) all.stream().filter(each -> each.pValue().isPresent()).count();
            int foundHere = (int) all.stream().filter(Bench::isFound).count();
            System.out.printf(
                    "| %s | %d | %d | %d | %d |%n",
                    family,
                    SIZE / Resting.values().length,
                    testedHere,
                    foundHere,
                    all.stream().filter(each -> each.unlessInstrument() < 0.01).count());
            found += foundHere;
            tested += testedHere;
        }
        assertTrue(found <= allowed(0.02, SIZE), found + " found");
        assertTrue(tested > SIZE / 2, tested + " tested");
    }

    @Test
    void theLimitRarelyExceedsTheTruth() {
        int size = SIZE * 2 / 5;
        double[][] shares = IntStream.range(0, size)
                .mapToObj(number -> sharesOfTheTruth(random(-1 - number)))
                .toArray(double[][]::new);
        System.out.println("| Response | Networks | With a limit | Over the truth | Largest share of the truth |");
        for (int column = 0; column < 2; column++) {
            int index = column;
            double[] own = Arrays.stream(shares)
                    .mapToDouble(row -> row[index])
                    .filter(share -> share > 0)
                    .sorted()
                    .toArray();
            long over = Arrays.stream(own).filter(share -> share > 1).count();
            assertTrue(own.length > 0, "no limit at all");
            System.out.printf(
                    "| %s | %d | %d | %d | %.2f |%n",
                    column == 0 ? "estimated" : "declared", size, own.length, over, own[own.length - 1]);
            assertTrue(over <= allowed(0.065, size), over + " over the truth");
        }
    }

    /** The limit of a random driven network, with the response estimated and with it declared. */
    private static double[] sharesOfTheTruth(RandomGenerator random) {
        Hopping network = Hopping.driven(random);
        int traces = random.nextBoolean() ? 1 : (int) Hopping.between(random, 2, 200);
        double duration = Hopping.between(random, 2000, 50_000) / traces;
        int form = random.nextInt(4);
        double step = form == 0 ? 0 : Hopping.between(random, 0.1, 0.4);
        Supplier<List<Hopping.Stay>> stays = () -> network.stays(random, duration, 1);
        Recording recording = switch (form) {
            case 0, 1 -> Bench.dwells(network.levels(), traces, () -> Hopping.withDeadTime(stays.get(), step, step));
            case 2 -> Bench.states(network.levels(), step, traces, () -> Hopping.strobed(stays.get(), step));
            default ->
                Bench.signal(
                        step,
                        traces,
                        () -> Bench.noisy(Bench.averaged(Hopping.strobed(stays.get(), step / 2), 2, 2), 0.1, random));
        };
        double truth = network.entropyProduction();
        return Stream.of(
                        Bench.byDefault(recording),
                        HiddenEvidence.of(recording, new HiddenEvidence.Reach(form == 1 ? step : 0, true), 1))
                .mapToDouble(evidence -> evidence.filter(Bench::isFound)
                        .map(found -> found.limit().getAsDouble() / truth)
                        .orElse(0.0))
                .toArray();
    }
}
