package org.timearrow.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Three levels on a ring that is left at 1/s, simulated without the product: its affinity is 3 ln drive. */
final class RingTraces {
    private RingTraces() {}

    /** Writes one table of traces that are read at instants, with noise of a seventh of a step. */
    static Path write(Path file, double drive, int traces, int frames, double interval, long seed) throws IOException {
        RandomGenerator random = new SplittableRandom(seed);
        StringBuilder table = new StringBuilder("# exposure (s): 0\ntrace,time (s),signal\n");
        for (int trace = 0; trace < traces; trace++) {
            int state = random.nextInt(3);
            double jump = random.nextExponential();
            for (int frame = 0; frame < frames; frame++) {
                for (; jump < frame * interval; jump += random.nextExponential()) {
                    state = (state + (random.nextDouble() < drive / (drive + 1) ? 1 : 2)) % 3;
                }
                table.append(trace + "," + (float) (frame * interval) + ","
                        + (float) (state + random.nextGaussian() / 7) + "\n");
            }
        }
        Files.createDirectories(file.toAbsolutePath().getParent());
        return Files.writeString(file, table);
    }

    static double entropyProduction(double drive) {
        return (drive - 1) / (drive + 1) * Math.log(drive);
    }
}
