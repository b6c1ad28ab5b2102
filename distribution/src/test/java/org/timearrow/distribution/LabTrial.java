package org.timearrow.distribution;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.numerics.linear.Generators;
import org.timearrow.numerics.random.Seeds;

/**
 * Trials behind an imperfect instrument with random settings. Each flaw gives an equilibrium recording an arrow of time or
 * makes its traces depend on each other. Nothing here uses the product's simulator.
 */
final class LabTrial {
    enum Flaw {
        FILTERED_SIGNAL,
        FILTER_BEFORE_NOISE,
        MAINS_HUM,
        CAMERA_LAG,
        EXPORTED_TWICE,
        THRESHOLDED_STATES,
        DEAD_TIME,
        DETECTOR_ECHOES,
        SKEWED_AXES,
        SMOOTHED_TRACKS,
        HELD_FRAMES,
        WANDERING_STAGE
    }

    private static final double DT = 1e-3;

    /** Ticks in a frame, over which filters run. */
    private static final int FINE = 4;

    /** Frames that a filter is given to settle. */
    private static final int LEAD = 100;

    private final RandomGenerator random;
    private final StringBuilder table = new StringBuilder();
    private final int traces;
    private final int frames;
    private final double[][] rates;
    private final double[] levels;
    private final double[] occupancy;
    private final boolean driven;

    private LabTrial(boolean driven, RandomGenerator random) {
        this.random = random;
        this.driven = driven;
        int samples = (int) Trial.logUniform(random, 3000, 60_000);
        traces = random.nextBoolean() ? 1 : (int) Trial.logUniform(random, 5, samples / 100.0);
        frames = samples / traces;
        int states = random.nextInt(driven ? 3 : 2, 5);
        rates = Trial.network(states, driven, random);
        double pace = Trial.logUniform(random, 0.01, 0.1) / DT * Generators.meanDwell(rates);
        for (double[] row : rates) {
            Arrays.setAll(row, to -> pace * row[to]);
        }
        occupancy = Generators.stationary(rates);
        levels = IntStream.range(0, states)
                .mapToDouble(i -> 0.1 + 0.8 * (i + random.nextDouble(0.3, 0.7)) / states)
                .toArray();
    }

    /** The trial with this number. Flaws take turns; all else is drawn from the seed. */
    static Trial draw(int number, boolean driven, long seed) {
        Flaw flaw = Flaw.values()[number % Flaw.values().length];
        LabTrial lab = new LabTrial(driven, Seeds.stream(Seeds.derive(seed, driven ? "driven lab" : "lab"), number));
        double truth = flaw.compareTo(Flaw.SKEWED_AXES) >= 0 ? lab.tracks(flaw) : lab.jumps(flaw);
        return new Trial(flaw, truth, 0, lab.table.toString());
    }

    private double jumps(Flaw flaw) {
        switch (flaw) {
            case FILTERED_SIGNAL, FILTER_BEFORE_NOISE, MAINS_HUM -> signals(flaw);
            case CAMERA_LAG, EXPORTED_TWICE -> films(flaw);
            case THRESHOLDED_STATES, DEAD_TIME -> idealised(flaw);
            default -> photons();
        }
        double sum = 0;
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j < rates.length; j++) {
                sum += rates[i][j] > 0 ? occupancy[i] * rates[i][j] * Math.log(rates[i][j] / rates[j][i]) : 0;
            }
        }
        return driven ? sum : 0;
    }

    private void signals(Flaw flaw) {
        table.append("trace,time (s),current (pA)\n");
        UnaryOperator<double[]> filter = flaw == Flaw.MAINS_HUM ? UnaryOperator.identity() : lowPass(6);
        double noise = Trial.logUniform(random, 0.02, 0.2);
        double mains = 2 * Math.PI * DT * ((random.nextBoolean() ? 50 : 60) + random.nextDouble(-0.2, 0.2));
        double[] hum =
                random.doubles(5, 0, flaw == Flaw.MAINS_HUM ? noise : 1e-12).toArray();
        double[] phases = random.doubles(hum.length, 0, 2 * Math.PI).toArray();
        for (int trace = 0; trace < traces; trace++) {
            double[] values = amplified(filter, noise, flaw == Flaw.FILTER_BEFORE_NOISE);
            double start = random.nextDouble(1000);
            for (int t = 0; t < frames; t++) {
                for (int k = 0; k < hum.length; k++) {
                    values[t] += hum[k] * Math.sin((k + 1) * mains * (start + t) + phases[k]);
                }
            }
            write(trace, values);
        }
    }

    private void films(Flaw flaw) {
        table.append("trace,time (s),donor,acceptor\n");
        double lag = flaw == Flaw.CAMERA_LAG ? random.nextDouble(0.02, 0.4) : 0;
        double noise = Trial.logUniform(random, 20, 100);
        for (int trace = 0; trace < traces; trace++) {
            double[] path = path();
            double[] acceptor = new double[frames + LEAD];
            Arrays.setAll(acceptor, t -> 1000 * StatUtils.mean(path, t * FINE, FINE));
            double[] donor = Arrays.stream(acceptor).map(count -> 1000 - count).toArray();
            double[][] dyes = Stream.of(donor, acceptor)
                    .map(dye -> Arrays.copyOfRange(lagged(noisy(dye, noise), lag), LEAD, frames + LEAD))
                    .toArray(double[][]::new);
            write(2 * trace, dyes);
            if (flaw == Flaw.EXPORTED_TWICE) {
                write(2 * trace + 1, noisy(dyes[0], noise / 3), noisy(dyes[1], noise / 3));
            }
        }
    }

    /** By thresholds halfway between the levels. An event under the dead time is added to the one before. */
    private void idealised(Flaw flaw) {
        table.append(flaw == Flaw.DEAD_TIME ? "trace,state,duration (s)\n" : "trace,time (s),state\n");
        UnaryOperator<double[]> filter = lowPass(2);
        double noise = Trial.logUniform(random, 0.005, 0.03);
        int dead = random.nextInt(2, 6);
        for (int trace = 0; trace < traces; trace++) {
            double[] states = Arrays.stream(amplified(filter, noise, false))
                    .map(value -> (double) IntStream.range(1, levels.length)
                            .filter(i -> value > (levels[i - 1] + levels[i]) / 2)
                            .count())
                    .toArray();
            if (flaw == Flaw.THRESHOLDED_STATES) {
                write(trace, states);
                continue;
            }
            for (int from = 0, to = 1, opened = -1; from < frames; from = to++) {
                while (to < frames && states[to] == states[from]) {
                    to++;
                }
                if (to - from >= dead && (opened < 0 || states[from] != states[opened])) {
                    table.append(
                            opened <= 0 ? "" : trace + "," + (int) states[opened] + "," + (from - opened) * DT + "\n");
                    opened = from;
                }
            }
        }
    }

    /** Each detector has afterpulses, and the acceptor's avalanche now and then fires the donor's. */
    private void photons() {
        table.append("trace,time (s),detector\n");
        double echoes = Trial.logUniform(random, 0.002, 0.05);
        double delay = Trial.logUniform(random, 5e-8, 2e-6);
        for (int trace = 0; trace < traces; trace++) {
            double[] path = path();
            for (double t = random.nextExponential(); t < frames; t += random.nextExponential()) {
                int colour = random.nextDouble() < path[(int) (t * FINE)] ? 1 : 0;
                table.append(trace + "," + t * DT + "," + colour + "\n");
                if (random.nextDouble() < echoes) {
                    t += delay / DT * (1 + random.nextExponential());
                    table.append(trace + "," + t * DT + "," + (random.nextBoolean() ? colour : 0) + "\n");
                }
            }
        }
    }

    /** Particles with a diffusivity of 1/2 a frame: trapped if their axes are skewed, else free. */
    private double tracks(Flaw flaw) {
        table.append("trace,time (s),x,y\n");
        boolean trapped = flaw == Flaw.SKEWED_AXES;
        double relaxation = trapped ? Trial.logUniform(random, 0.02, 1) : 0;
        double drive = driven ? Trial.logUniform(random, 0.03, 0.3) : 0;
        double noise = random.nextDouble(0.05, 0.7);
        double crosstalk = random.nextDouble(0.05, 0.5);
        int skew = random.nextInt(1, FINE);
        int width = random.nextInt(2, 16);
        boolean causal = random.nextBoolean();
        double lost = Trial.logUniform(random, 0.005, 0.1);
        double shared = flaw == Flaw.WANDERING_STAGE ? Math.sqrt(Trial.logUniform(random, 0.01, 1)) : 0;
        double[][] stage = walk(0, 0, 0);
        for (int trace = 0; trace < traces; trace++) {
            double[][] own = walk(relaxation, trapped ? drive : 0, trapped ? 0 : drive);
            double[][] seen = new double[2][frames + LEAD];
            Arrays.setAll(seen[0], t -> own[0][t * FINE] + shared * stage[0][t * FINE]);
            Arrays.setAll(
                    seen[1],
                    t -> trapped
                            ? own[1][t * FINE + skew] + crosstalk * own[0][t * FINE + skew]
                            : own[1][t * FINE] + shared * stage[1][t * FINE]);
            for (int axis = 0; axis < 2; axis++) {
                double[] raw = noisy(seen[axis], noise);
                double[] kept = flaw != Flaw.SMOOTHED_TRACKS
                        ? raw
                        : causal
                                ? lagged(raw, Math.exp(-2.0 / width))
                                : IntStream.range(0, raw.length)
                                        .mapToDouble(t -> StatUtils.mean(raw, Math.max(0, t - width), width))
                                        .toArray();
                seen[axis] = Arrays.copyOfRange(kept, LEAD, frames + LEAD);
            }
            boolean held = false;
            for (int t = 1; flaw == Flaw.HELD_FRAMES && t < frames; t++) {
                held = random.nextDouble() < (held ? 0.6 : lost);
                seen[0][t] = seen[0][held ? t - 1 : t];
                seen[1][t] = seen[1][held ? t - 1 : t];
            }
            write(trace, seen);
        }
        return 2 * drive * drive / (trapped ? relaxation : 1) / DT;
    }

    /** Exact for dz = (i turning − relaxation) z dt + velocity dt + dW, in ticks. */
    private double[][] walk(double relaxation, double turning, double velocity) {
        double[][] z = new double[2][(frames + LEAD) * FINE];
        double kept = Math.exp(-relaxation / FINE);
        double cos = kept * Math.cos(turning / FINE);
        double sin = kept * Math.sin(turning / FINE);
        double kick = Math.sqrt(relaxation > 0 ? (1 - kept * kept) / (2 * relaxation) : 1.0 / FINE);
        for (int t = 1; t < z[0].length; t++) {
            z[0][t] = cos * z[0][t - 1] - sin * z[1][t - 1] + velocity / FINE + kick * random.nextGaussian();
            z[1][t] = sin * z[0][t - 1] + cos * z[1][t - 1] + kick * random.nextGaussian();
        }
        return z;
    }

    /** The level at each tick, from the steady state on. */
    private double[] path() {
        double[] path = new double[(frames + LEAD) * FINE];
        int state = pick(occupancy);
        double left = random.nextExponential() / StatUtils.sum(rates[state]);
        for (int t = 0; t < path.length; t++, left -= DT / FINE) {
            while (left <= 0) {
                state = pick(rates[state]);
                left += random.nextExponential() / StatUtils.sum(rates[state]);
            }
            path[t] = levels[state];
        }
        return path;
    }

    private int pick(double[] weights) {
        double left = random.nextDouble(StatUtils.sum(weights));
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return index;
    }

    /** The frames of one trace, with noise of this size in the end. */
    private double[] amplified(UnaryOperator<double[]> filter, double noise, boolean noiseAfter) {
        double[] clean = filter.apply(path());
        double[] white = noisy(new double[clean.length], 1);
        double[] hiss = noiseAfter ? white : filter.apply(white);
        double gain = noise / Math.sqrt(StatUtils.variance(hiss));
        return IntStream.range(LEAD, LEAD + frames)
                .mapToDouble(t -> clean[t * FINE] + gain * hiss[t * FINE])
                .toArray();
    }

    /** One, two or four equal poles, whose impulse response has a spread from 0.3 frames up to the limit. */
    private UnaryOperator<double[]> lowPass(double slowest) {
        int poles = 1 << random.nextInt(3);
        double kept = Math.exp(-Math.sqrt(poles) / (FINE * Trial.logUniform(random, 0.3, slowest)));
        return values -> Stream.iterate(values, stage -> lagged(stage, kept))
                .skip(poles)
                .findFirst()
                .orElseThrow();
    }

    private static double[] lagged(double[] values, double kept) {
        double[] result = values.clone();
        for (int t = 1; t < result.length; t++) {
            result[t] = kept * result[t - 1] + (1 - kept) * values[t];
        }
        return result;
    }

    private double[] noisy(double[] values, double sigma) {
        return Arrays.stream(values)
                .map(value -> value + sigma * random.nextGaussian())
                .toArray();
    }

    private void write(int trace, double[]... columns) {
        for (int t = 0; t < frames; t++) {
            table.append(trace).append(',').append((float) (t * DT));
            for (double[] column : columns) {
                table.append(',').append((float) column[t]);
            }
            table.append('\n');
        }
    }
}
