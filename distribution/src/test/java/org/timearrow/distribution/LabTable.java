package org.timearrow.distribution;

import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;

/** Writes a simulated recording as one table. FRET families get intensities, with the faults of real dyes. */
final class LabTable {
    private LabTable() {}

    static String of(Trial.Family family, Recording recording, RandomGenerator random) {
        Layout layout = recording.layout();
        boolean fret = family == Trial.Family.BLEACHING_FRET || family == Trial.Family.BLINKING_FRET;
        double noise = Trial.logUniform(random, 0.02, 0.12);
        StringBuilder table =
                new StringBuilder(layout.kind().hasFrames() ? "# exposure (s): " + layout.exposure() + "\n" : "");
        table.append(
                switch (layout.kind()) {
                    case STATES -> "trace,time (s),state";
                    case DWELLS -> "trace,duration (s),state";
                    case PHOTONS -> "trace,time (s),detector";
                    default -> "trace,time (s)," + (fret ? "donor,acceptor" : String.join(",", layout.channels()));
                });
        for (int index = 0; index < recording.traces().size(); index++) {
            Chunk samples = recording.traces().get(index).load(layout, Integer.MAX_VALUE);
            if (fret) {
                samples = intensities(samples.values(0), family == Trial.Family.BLINKING_FRET, noise, random);
            }
            for (int i = 0; i < samples.capacity(); i++) {
                table.append('\n')
                        .append(index)
                        .append(',')
                        .append(layout.kind().hasFrames() ? i * layout.interval() : samples.times()[i]);
                if (layout.kind().hasSymbols()) {
                    table.append(',').append(samples.symbols()[i]);
                }
                for (int channel = 0; channel < (fret ? 2 : layout.channels().size()); channel++) {
                    table.append(',').append((float) samples.values(channel)[i]);
                }
            }
        }
        return table.append('\n').toString();
    }

    /** Either dye bleaches at a random time, and the donor or acceptor may blink. Molecules differ in brightness. */
    private static Chunk intensities(double[] efficiency, boolean blinking, double noise, RandomGenerator random) {
        int frames = efficiency.length;
        double brightness = 1000 * random.nextDouble(0.7, 1.3);
        double donorLife = random.nextExponential() * frames * (blinking ? 5 : 1.5);
        double acceptorLife = random.nextExponential() * frames * (blinking ? 5 : 1);
        double[] donor = new double[frames];
        double[] acceptor = new double[frames];
        boolean[] dark = {blinking && random.nextDouble() < 1 / 41.0, blinking && random.nextDouble() < 1 / 41.0};
        for (int i = 0; i < frames; i++) {
            for (int dye = 0; blinking && dye < 2; dye++) {
                dark[dye] ^= random.nextDouble() < (dark[dye] ? 0.2 : 0.005);
            }
            double emitted = i < donorLife && !dark[0] ? brightness : 0;
            double transferred = i < acceptorLife && !dark[1] ? efficiency[i] : 0;
            donor[i] = emitted * (1 - transferred) + 1000 * noise * random.nextGaussian();
            acceptor[i] = emitted * transferred + 1000 * noise * random.nextGaussian();
        }
        return Chunk.ofValues(donor, acceptor);
    }
}
