package org.timearrow.distribution;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.JumpPath;
import org.timearrow.api.process.Sampling;
import org.timearrow.fixtures.Experiment;
import org.timearrow.numerics.random.Seeds;

/**
 * A random experiment with a known truth, as the table that a lab would save.
 *
 * @param states the true number of states, or 0 for a diffusion or if it plays no part
 */
record Trial(Enum<?> family, double truth, int states, String table) {
    enum Family {
        CLEAN_STATES,
        MISLABELLED_STATES,
        TWO_SYMBOLS,
        BLURRED_SIGNAL,
        BLEACHING_FRET,
        BLINKING_FRET,
        TWO_COLOUR_PHOTONS,
        DWELLS,
        TRAPPED_POSITIONS,
        FREE_POSITIONS
    }

    /** The trial with this number. Families take turns; all else is drawn from the seed. */
    static Trial draw(int number, boolean driven, long seed) {
        RandomGenerator random = Seeds.stream(Seeds.derive(seed, driven ? "driven" : "equilibrium"), number);
        Family family = Family.values()[number % Family.values().length];
        int samples = (int) logUniform(random, driven ? 2000 : 500, 30_000);
        int traces = switch (random.nextInt(3)) {
            case 0 -> 1;
            case 1 -> random.nextInt(2, 12);
            default -> Math.min(samples / 20, (int) logUniform(random, 20, 400));
        };
        int states = family.compareTo(Family.TRAPPED_POSITIONS) >= 0
                ? 0
                : random.nextInt(driven || family == Family.DWELLS ? 3 : 2, 6);
        Experiment experiment = states == 0
                ? diffusion(family, driven, random)
                : jumps(family, network(states, driven, random), random);
        Recording recording = experiment.stored(samples / traces, traces, random.nextLong());
        return new Trial(family, experiment.truth(), states, LabTable.of(family, recording, random));
    }

    /** Energies and symmetric barriers give detailed balance, which a force around the cycle breaks. */
    static double[][] network(int states, boolean driven, RandomGenerator random) {
        double[] energies = random.doubles(states, -1, 1).toArray();
        double force = driven ? logUniform(random, 0.1, 1.5) : 0;
        // In a quarter of the networks one state is rarely entered and left, so they mix slowly.
        double slowness = random.nextInt(4) == 0 ? logUniform(random, 0.003, 0.05) : 1;
        double[][] rates = new double[states][states];
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < i; j++) {
                int turn = i == j + 1 ? 1 : i == states - 1 && j == 0 ? -1 : 0;
                double barrier =
                        turn != 0 || random.nextBoolean() ? logUniform(random, 0.4, 2.5) * (j == 0 ? slowness : 1) : 0;
                rates[j][i] = barrier * Math.exp(energies[j] + turn * force);
                rates[i][j] = barrier * Math.exp(energies[i] - turn * force);
            }
        }
        return rates;
    }

    private static Experiment jumps(Family family, double[][] rates, RandomGenerator random) {
        int states = rates.length;
        double[] levels = IntStream.range(0, states)
                .mapToDouble(i -> 0.1 + 0.8 * (i + random.nextDouble(0.2, 0.8)) / states)
                .toArray();
        double[][] twoColours = Arrays.stream(levels)
                .mapToObj(level -> new double[] {1 - level, level})
                .toArray(double[][]::new);
        Experiment.Unobserved model =
                Experiment.model("network", s -> s.with("rates", rates).with("levels", levels));
        double interval = logUniform(random, 0.02, 1) * ((JumpDynamics) model.dynamics()).meanDwell();
        Experiment strobe = model.sampler("strobe", s -> s.with("interval", interval));
        Experiment camera = model.sampler("camera", s -> s.with("interval", interval));
        return switch (family) {
            case MISLABELLED_STATES ->
                strobe.noise("uniform", s -> s.with("epsilon", logUniform(random, 0.01, 0.3) / states));
            case TWO_SYMBOLS -> strobe.noise("matrix", s -> s.with("rows", twoColours));
            case BLURRED_SIGNAL -> camera.noise("gaussian", s -> s.with("sigma", logUniform(random, 0.01, 0.2)));
            case BLEACHING_FRET, BLINKING_FRET -> camera;
            case TWO_COLOUR_PHOTONS ->
                model.sampler(
                                "photons",
                                s -> s.with(
                                        "rate",
                                        random.doubles(states, 1 / interval, 2 / interval)
                                                .toArray()))
                        .noise("matrix", s -> s.with("rows", twoColours));
            case DWELLS ->
                new Experiment(
                                model.dynamics(),
                                new LumpedDwells((JumpDynamics) model.dynamics(), random.nextInt(2, states + 1)),
                                strobe.noise())
                        .noise("none", s -> s);
            default -> strobe;
        };
    }

    private static Experiment diffusion(Family family, boolean driven, RandomGenerator random) {
        double drive = driven ? logUniform(random, 0.3, 3) : 0;
        double interval = logUniform(random, 0.005, 0.5);
        Experiment.Unobserved model = family == Family.TRAPPED_POSITIONS
                ? Experiment.model("langevin", s -> s.with("rotation", drive))
                : Experiment.model(
                        "drift-diffusion", s -> s.with("velocity", drive).with("diffusivity", 1));
        return model.sampler(
                        "camera",
                        s -> s.with("interval", interval).with("exposure", random.nextBoolean() ? interval : 0))
                .noise("gaussian", s -> s.with("sigma", random.nextDouble() * Math.sqrt(interval)));
    }

    static double logUniform(RandomGenerator random, double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    /** The dwells in classes of states, as an ion channel's open and closed times. The first, unfinished one is left out. */
    private record LumpedDwells(JumpDynamics dynamics, int classes) implements Sampling {
        @Override
        public Layout layout() {
            return Layout.builder(Kind.DWELLS).symbols(classes).build();
        }

        @Override
        public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
            JumpPath jumps = dynamics.start(path);
            int[] state = new int[1];
            double[] duration = new double[1];
            // The dwells after a random moment are not typical, so the list starts well after it.
            int previous = -1;
            for (int changes = 0; changes < 2000; previous = state[0] % classes) {
                jumps.next(state, duration);
                changes += state[0] % classes == previous ? 0 : 1;
            }
            return chunk -> {
                for (int i = 0; i < chunk.capacity(); i++) {
                    chunk.symbols()[i] = state[0] % classes;
                    chunk.times()[i] = 0;
                    while (state[0] % classes == chunk.symbols()[i]) {
                        chunk.times()[i] += duration[0];
                        jumps.next(state, duration);
                    }
                }
                return chunk.capacity();
            };
        }
    }
}
