package org.timearrow.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.fixtures.Experiment;

/**
 * Simulated FRET traces whose dyes bleach at known frames.
 *
 * @param channels what the recording holds besides the efficiency
 * @param donorLife the mean number of frames until the donor bleaches
 * @param background counts in each channel that were not subtracted; the molecule gives 1000
 */
public record Movie(
        Experiment molecule, List<String> channels, double donorLife, double acceptorLife, double background) {
    public static final List<String> EFFICIENCY_ONLY = List.of();
    public static final List<String> TWO_COLOURS = List.of(Layout.DONOR, Layout.ACCEPTOR);
    public static final List<String> ALTERNATING = List.of(Layout.DONOR, Layout.ACCEPTOR, Layout.DIRECT_ACCEPTOR);
    public static final int FRAMES = 600;

    private static final double LEAKAGE = 0.05;
    private static final double NOISE = 60;

    /** The traces, and for each the first frame without both dyes. */
    public record Take(Recording recording, List<Integer> bleached) {
        public long liveFrames() {
            return bleached.stream().mapToLong(frame -> frame).sum();
        }
    }

    /** A ring of three states with dwells of about 15 frames; a forward rate of 0.33 is equilibrium. */
    public static Experiment ring(double forward, double... levels) {
        return Experiment.model(
                        "ring",
                        s -> s.with("states", 3)
                                .with("forward", forward)
                                .with("backward", 0.66 - forward)
                                .with("levels", levels))
                .sampler("camera", s -> s.with("interval", 0.1));
    }

    public Take film(int traces, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Recording truth = molecule.recording(FRAMES, traces, seed);
        List<Trace> filmed = new ArrayList<>();
        List<Integer> bleached = new ArrayList<>();
        for (Trace trace : truth.traces()) {
            double donorEnd = donorLife * random.nextExponential();
            double acceptorEnd = acceptorLife * random.nextExponential();
            filmed.add(Trace.of(
                    Integer.toString(filmed.size()),
                    expose(trace.load(truth.layout(), FRAMES).values(0), donorEnd, acceptorEnd, random)));
            bleached.add((int) Math.min(FRAMES, Math.min(donorEnd, acceptorEnd)));
        }
        List<String> names =
                Stream.concat(Stream.of(Layout.EFFICIENCY), channels.stream()).toList();
        return new Take(
                Recording.of(
                        truth.layout().toBuilder()
                                .kind(Kind.FRET)
                                .channels(names)
                                .build(),
                        filmed),
                bleached);
    }

    private Chunk expose(double[] efficiency, double donorEnd, double acceptorEnd, RandomGenerator random) {
        double[][] columns = new double[4][FRAMES];
        for (int t = 0; t < FRAMES; t++) {
            double donor = Math.max(0, Math.min(1, donorEnd - t));
            double acceptor = Math.max(0, Math.min(1, acceptorEnd - t));
            double transfer = acceptor * efficiency[t] + (1 - acceptor) * LEAKAGE;
            columns[1][t] = 1000 * donor * (1 - transfer) + background + NOISE * random.nextGaussian();
            columns[2][t] = 1000 * donor * transfer + background + NOISE * random.nextGaussian();
            columns[3][t] = 1000 * acceptor + background + NOISE * random.nextGaussian();
            columns[0][t] = columns[2][t] / (columns[1][t] + columns[2][t]);
        }
        return Chunk.ofValues(Arrays.copyOf(columns, 1 + channels.size()));
    }
}
