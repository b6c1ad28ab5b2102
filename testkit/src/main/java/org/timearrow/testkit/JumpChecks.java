package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.Seeds;

/** Checks a jump process on independent paths, each watched for the same time. */
record JumpChecks(JumpDynamics dynamics) implements PathChecks {
    private static final int STARTS = 4000;
    private static final int PATHS = 200;
    private static final int DWELLS = 300;

    /** The time spent in each state, and the jumps from each to each, per unit of time. */
    private record Traffic(double[] occupancy, double[][] flux) {}

    @Override
    public double[] draw(int capacity) {
        JumpPath path = dynamics.start(Seeds.stream(1, 0));
        int[] states = new int[capacity];
        double[] durations = new double[capacity];
        double[] drawn = new double[2 * DWELLS];
        for (int i = 0; i < DWELLS; i++) {
            if (i % capacity == 0) {
                path.next(states, durations);
            }
            drawn[2 * i] = states[i % capacity];
            drawn[2 * i + 1] = durations[i % capacity];
        }
        return drawn;
    }

    @Override
    public void checkStart() {
        // A stationary path jumps at the steady rate from the first instant, whatever the law of its dwells.
        List<Traffic> starts = watch(STARTS, 1);
        checkOccupancy(starts, "at the start");
        checkTraffic(starts, "at the start");
    }

    @Override
    public void checkLaw() {
        double[] occupancy = dynamics.occupancy();
        assertEquals(1, Arrays.stream(occupancy).sum(), 1e-9, "the sum of the occupancy");
        assertEquals(occupancy.length, dynamics.levels().size(), "the number of levels");
        List<Traffic> paths = watch(PATHS, DWELLS);
        checkOccupancy(paths, "in the long run");
        checkTraffic(paths, "in the long run");
        dynamics.chain().ifPresent(chain -> {
            assertEquals(occupancy.length, chain.states(), "the size of the generator");
            for (int from = 0; from < occupancy.length; from++) {
                checkRates(paths, from, chain.generator().toArray()[from]);
            }
        });
    }

    private void checkRates(List<Traffic> paths, int from, double[] rates) {
        assertEquals(0, Arrays.stream(rates).sum(), 1e-9 * Math.abs(rates[from]), "the sum of generator row " + from);
        double occupancy = dynamics.occupancy()[from];
        IntStream.range(0, rates.length)
                .filter(to -> to != from)
                .forEach(to -> Mean.of(paths, path -> path.flux()[from][to])
                        .ofRareEvents(PATHS * DWELLS * dynamics.meanDwell())
                        .assertNear(occupancy * rates[to], "the flux from state " + from + " to " + to));
    }

    @Override
    public void checkEntropyProduction(double stated) {
        dynamics.chain().ifPresent(chain -> {
            double exact = Generators.entropyProduction(chain.generator().toArray());
            double rounding = Double.isFinite(exact) ? 1e-9 * (exact + 1 / dynamics.meanDwell()) : 0;
            assertEquals(exact, stated, rounding, "the entropy production of the generator");
        });
        // The held-out bound on single jumps holds for any process: half the paths train the critic.
        List<Traffic> paths = watch(PATHS, DWELLS);
        double[][] trained = paths.subList(0, PATHS / 2).stream()
                .map(Traffic::flux)
                .reduce((a, b) -> Matrices.add(a, 1, b))
                .orElseThrow();
        Mean.of(paths.subList(PATHS / 2, PATHS), path -> score(path.flux(), trained))
                .assertAtMost(stated, "the entropy production that the paths show");
    }

    private double score(double[][] flux, double[][] trained) {
        double prior = 20 / (DWELLS * dynamics.meanDwell());
        double sum = 0;
        for (int from = 0; from < flux.length; from++) {
            for (int to = 0; to < flux.length; to++) {
                double critic = Math.log((trained[from][to] + prior) / (trained[to][from] + prior));
                sum += flux[from][to] * (critic - Math.expm1(-critic));
            }
        }
        return sum;
    }

    private void checkOccupancy(List<Traffic> paths, String when) {
        double[] stated = dynamics.occupancy();
        IntStream.range(0, stated.length)
                .forEach(state -> Mean.of(paths, path -> path.occupancy()[state])
                        .ofRareEvents(STARTS)
                        .assertNear(stated[state], "the occupancy of state " + state + " " + when));
    }

    private void checkTraffic(List<Traffic> paths, String when) {
        Mean.of(
                        paths,
                        path -> Arrays.stream(path.flux())
                                .flatMapToDouble(Arrays::stream)
                                .sum())
                .assertNear(1 / dynamics.meanDwell(), "the jumps per unit of time " + when);
    }

    private List<Traffic> watch(int paths, int dwells) {
        double time = dwells * dynamics.meanDwell();
        double whole = dynamics.discreteTime() ? Math.ceil(time) : time;
        return IntStream.range(0, paths)
                .mapToObj(index -> watch(dynamics.start(Seeds.stream(dwells, index)), whole))
                .toList();
    }

    private Traffic watch(JumpPath path, double time) {
        int size = dynamics.occupancy().length;
        Traffic traffic = new Traffic(new double[size], new double[size][size]);
        int[] state = {-1};
        double[] dwell = new double[1];
        int jumps = 0;
        for (double now = 0; now < time; now += dwell[0]) {
            int previous = state[0];
            path.next(state, dwell);
            assertTrue(state[0] >= 0 && state[0] < size && dwell[0] >= 0, "an impossible state or duration");
            assertTrue(jumps++ < 10_000 * DWELLS, "the dwells are far shorter than meanDwell");
            traffic.occupancy()[state[0]] += Math.min(dwell[0], time - now) / time;
            if (previous >= 0 && previous != state[0]) {
                traffic.flux()[previous][state[0]] += 1 / time;
            }
        }
        return traffic;
    }
}
