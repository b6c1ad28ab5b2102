package org.timearrow.estimators.markov;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.api.data.Recording;
import org.timearrow.fixtures.Experiment;
import org.timearrow.numerics.random.Seeds;

/** Small random recordings of varied kind, shape and speed, at equilibrium or driven. */
record Battery(String description, Recording recording, double truth) {
    static Battery draw(int seed, boolean driven) {
        RandomGenerator random = Seeds.stream(driven ? 1 : 0, seed);
        int kind = seed % 8;
        Experiment experiment = kind == 7 ? diffusion(random, driven) : jumps(kind, random, driven);
        int traces = new int[] {1, 1, 4, 20, 150, 500}[random.nextInt(6)];
        int samples = (int) (logUniform(random, 2000, 30_000) / traces);
        Recording recording = experiment.stored(samples, traces, seed);
        return new Battery(
                "case " + seed + ", kind " + kind + ", " + traces + " x " + samples,
                kind == 6 ? Cases.dwells(recording) : recording,
                experiment.truth());
    }

    private static double logUniform(RandomGenerator random, double from, double to) {
        return Math.exp(random.nextDouble(Math.log(from), Math.log(to)));
    }

    private static Experiment diffusion(RandomGenerator random, boolean driven) {
        double drive = driven ? random.nextDouble(0.3, 3) : 0;
        Experiment.Unobserved model = random.nextBoolean()
                ? Cases.drift(drive, 1)
                : Experiment.model("langevin", s -> s.with("rotation", drive));
        return model.sampler(
                        random.nextBoolean() ? "camera" : "strobe",
                        s -> s.with("interval", logUniform(random, 0.01, 1)))
                .noise("gaussian", s -> s.with("sigma", logUniform(random, 0.01, 0.5)));
    }

    private static Experiment jumps(int kind, RandomGenerator random, boolean driven) {
        int states = random.nextInt(3, 6);
        Experiment.Unobserved model = Experiment.model("network", s -> s.with("rates", rates(states, random, driven)));
        double pace = logUniform(random, 0.02, 1);
        Experiment strobed = model.sampler("strobe", s -> s.with("interval-in-dwells", pace));
        double[][] colours = IntStream.range(0, states)
                .mapToObj(state -> new double[] {(state + 0.5) / states, 1 - (state + 0.5) / states})
                .toArray(double[][]::new);
        return switch (kind) {
            case 0 -> strobed;
            case 1, 6 -> strobed.noise("uniform", s -> s.with("epsilon", logUniform(random, 0.001, 0.05)));
            case 2 -> strobed.noise("gaussian", s -> s.with("sigma", logUniform(random, 0.05, 0.6)));
            case 3 ->
                model.sampler("camera", s -> s.with("interval-in-dwells", pace))
                        .noise("gaussian", s -> s.with("sigma", logUniform(random, 0.05, 0.6)));
            case 4 ->
                model.sampler(
                                "photons",
                                s -> s.with(
                                        "rate",
                                        random.doubles(states, 2 / pace, 6 / pace)
                                                .toArray()))
                        .noise("uniform", s -> s.with("epsilon", 0.03));
            default ->
                model.sampler("photons", s -> s.with("rate", 4 / pace)).noise("matrix", s -> s.with("rows", colours));
        };
    }

    /** Symmetric conductances over random weights obey detailed balance; a third of the networks have a slow trap. */
    private static double[][] rates(int states, RandomGenerator random, boolean driven) {
        double[] weights = random.doubles(states, 0.3, 2).toArray();
        double slowness = random.nextInt(3) == 0 ? 0.01 : 1;
        double[][] rates = new double[states][states];
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < i; j++) {
                double conductance = Math.exp(0.7 * random.nextGaussian()) * (j == 0 ? slowness : 1);
                double push = driven ? Math.exp(random.nextGaussian()) : 1;
                rates[i][j] = conductance * push / weights[i];
                rates[j][i] = conductance / push / weights[j];
            }
        }
        return rates;
    }
}
