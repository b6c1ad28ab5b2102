package org.timearrow.distribution.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A Markov network whose states fall into classes, simulated jump by jump without any of the product's code. */
record Hopping(double[][] rates, int[] classes) {
    /** One stay in a class. */
    record Stay(int level, double duration) {}

    static double between(RandomGenerator random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    /** In detailed balance. Half are chains with a class for each state, whose dwells are as regular as equilibrium allows. */
    static Hopping resting(RandomGenerator random) {
        boolean plain = random.nextBoolean();
        int levels = random.nextInt(3) == 0 ? 3 : 2;
        int size = plain ? levels : levels + random.nextInt(1, 4);
        double[] weights = DoubleStream.generate(() -> between(random, 0.4, 2.5))
                .limit(size)
                .toArray();
        double[][] rates = new double[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < from; to++) {
                double flux = to == from - 1 || random.nextInt(3) == 0 ? between(random, 0.4, 2.5) : 0;
                rates[from][to] = flux / weights[from];
                rates[to][from] = flux / weights[to];
            }
        }
        return new Hopping(
                rates, IntStream.range(0, size).map(state -> state % levels).toArray());
    }

    /** A driven ring, perhaps with a shortcut, in which runs of states look alike. */
    static Hopping driven(RandomGenerator random) {
        int size = random.nextInt(3, 9);
        double[][] rates = new double[size][size];
        double spread = between(random, 1.01, 5);
        double bias = between(random, 1.5, 60);
        for (int state = 0; state < size; state++) {
            double forward = between(random, 1 / spread, spread);
            rates[state][(state + 1) % size] = forward;
            rates[(state + 1) % size][state] = forward / bias * between(random, 1 / spread, spread);
        }
        if (size > 3 && random.nextInt(3) == 0) {
            rates[0][2] = between(random, 0.01, 1);
            rates[2][0] = between(random, 0.01, 1);
        }
        int on = random.nextInt(1, size - 1);
        boolean third = random.nextInt(4) == 0;
        return new Hopping(
                rates,
                IntStream.range(0, size)
                        .map(state -> state < on ? 1 : third && state == size - 1 ? 2 : 0)
                        .toArray());
    }

    /** A ring with the forward rate 1 in which one state is on. */
    static Hopping ring(int size, double backward) {
        double[][] rates = new double[size][size];
        for (int state = 0; state < size; state++) {
            rates[state][(state + 1) % size] += 1;
            rates[(state + 1) % size][state] += backward;
        }
        return new Hopping(
                rates, IntStream.range(0, size).map(state -> state == 0 ? 1 : 0).toArray());
    }

    int levels() {
        return 1 + Arrays.stream(classes).max().orElseThrow();
    }

    /** By iterating the uniformised chain. */
    double[] steady() {
        double step = 0.5
                / Arrays.stream(rates)
                        .mapToDouble(row -> Arrays.stream(row).sum())
                        .max()
                        .orElseThrow();
        double[] shares = new double[rates.length];
        Arrays.fill(shares, 1.0 / shares.length);
        for (int round = 0; round < 20_000; round++) {
            double[] before = shares.clone();
            for (int from = 0; from < rates.length; from++) {
                for (int to = 0; to < rates.length; to++) {
                    shares[from] -= step * before[from] * rates[from][to];
                    shares[to] += step * before[from] * rates[from][to];
                }
            }
        }
        return shares;
    }

    double entropyProduction() {
        double[] shares = steady();
        double sum = 0;
        for (int from = 0; from < rates.length; from++) {
            for (int to = 0; to < rates.length; to++) {
                double flux = shares[from] * rates[from][to];
                sum += flux > 0 ? flux * Math.log(flux / (shares[to] * rates[to][from])) : 0;
            }
        }
        return sum;
    }

    /** The stays within a time, after a run-in, with all rates multiplied by the pace. */
    List<Stay> stays(RandomGenerator random, double duration, double pace) {
        List<Stay> stays = new ArrayList<>();
        int state = random.nextInt(rates.length);
        for (double now = -40 / pace; now < duration; ) {
            double escape = Arrays.stream(rates[state]).sum();
            double end = now + random.nextExponential() / escape / pace;
            if (end > 0) {
                append(stays, classes[state], Math.min(end, duration) - Math.max(now, 0));
            }
            now = end;
            double[] exits = rates[state];
            double draw = random.nextDouble() * escape;
            for (state = 0; state < exits.length - 1 && draw >= exits[state]; state++) {
                draw -= exits[state];
            }
        }
        return stays;
    }

    static void append(List<Stay> stays, int level, double duration) {
        int last = stays.size() - 1;
        if (last >= 0 && stays.get(last).level() == level) {
            stays.set(last, new Stay(level, stays.get(last).duration() + duration));
        } else {
            stays.add(new Stay(level, duration));
        }
    }

    /** Brief stays are added to the one before, as idealisation programs do; class 0 may have a dead time of its own. */
    static List<Stay> withDeadTime(List<Stay> stays, double ofFirst, double ofOthers) {
        List<Stay> seen = new ArrayList<>();
        for (Stay stay : stays) {
            boolean missed = !seen.isEmpty() && stay.duration() < (stay.level() == 0 ? ofFirst : ofOthers);
            append(seen, missed ? seen.get(seen.size() - 1).level() : stay.level(), stay.duration());
        }
        return seen;
    }

    /** The class at evenly spaced instants. */
    static double[] strobed(List<Stay> stays, double interval) {
        DoubleStream.Builder frames = DoubleStream.builder();
        double next = interval / 2;
        for (Stay stay : stays) {
            for (; next < stay.duration(); next += interval) {
                frames.add(stay.level());
            }
            next -= stay.duration();
        }
        return frames.build().toArray();
    }

    /** The runs of frames that round to one class. */
    static List<Stay> runs(double[] frames, int levels, double interval) {
        List<Stay> counted = new ArrayList<>();
        Arrays.stream(frames).forEach(value -> append(counted, nearest(value, levels), 1));
        return counted.stream()
                .map(stay -> new Stay(stay.level(), stay.duration() * interval))
                .toList();
    }

    static int nearest(double value, int levels) {
        return (int) Math.max(0, Math.min(levels - 1, Math.round(value)));
    }
}
