package org.timearrow.cleaning.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.cleaning.Sentences;
import org.timearrow.cleaning.Specimens;

/**
 * Withholds the limit for a bead that a trap drags along. It follows an outside clock, so its mean displacement grows
 * while its variance saturates, and the bounds take that precision for dissipation.
 *
 * <p>The variance is judged as in Allan's analysis, by the second differences of block means: their mean square grows in
 * proportion to the block for a motor, whatever its noise or smoothing, and falls in proportion for a tethered bead.
 */
public final class DraggingCleaner implements Cleaner {
    private static final Parameter<Boolean> DRAGGING = Parameter.flag(
                    "dragging",
                    "Give no limit for motion that advances or oscillates without spreading, as in a moving trap")
            .withDefault(true);

    /** Each of the three block lengths is this many times the one before. */
    private static final int RATIO = 3;

    private static final int FEWEST_DIFFERENCES = 30;
    private static final int MOST_BLOCKS = 1 << 16;
    private static final double SIGNIFICANT_Z = 3;

    /** For the service loader. */
    public DraggingCleaner() {}

    @Override
    public String id() {
        return "dragging";
    }

    @Override
    public String description() {
        return "Withholds the limit for a bead that a trap drags along";
    }

    @Override
    public int order() {
        return 800;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DRAGGING);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Kind kind = recording.layout().kind();
        Cleaned.Builder account = Cleaned.of(recording);
        if ((kind == Kind.POSITION || kind == Kind.ANGLE) && settings.get(DRAGGING) && isDragged(recording)) {
            account.withholdLimit(
                    "The " + kind.id() + " advances steadily while its spread around that advance does not"
                            + " grow, as for a bead that a trap drags along. It follows an outside clock, so no bound on the"
                            + " entropy production applies. If it is a motor, use "
                            + Sentences.setting(DRAGGING, "false") + ".");
        }
        if (!kind.hasSymbols() && kind != Kind.FRET && settings.get(DRAGGING) && SteadyBeat.isIn(recording)) {
            account.withholdLimit(
                    "The " + kind.id() + " oscillates without ever losing its phase, as when a trap or the"
                            + " stage is moved periodically. It follows an outside clock, so no bound on the entropy production"
                            + " applies. If the rhythm is its own, use " + Sentences.setting(DRAGGING, "false") + ".");
        }
        return account.build();
    }

    private static boolean isDragged(Recording recording) {
        long shortest = shortestBlock(recording);
        if (shortest == 0) {
            return false;
        }
        SummaryStatistics advance = new SummaryStatistics();
        List<SummaryStatistics> bends =
                Stream.generate(SummaryStatistics::new).limit(3).toList();
        for (Trace trace : recording.traces()) {
            if (trace.length() >= 3 * RATIO * RATIO * shortest) {
                double[][] means = blockMeans(trace, recording.layout(), shortest);
                List<double[][]> scales = List.of(means, merged(means), merged(merged(means)));
                double[] net = Arrays.stream(scales.get(2))
                        .mapToDouble(x -> x[x.length - 1] - x[0])
                        .toArray();
                double distance = MathArrays.safeNorm(net);
                advance.addValue(distance * distance);
                for (int scale = 0; scale < scales.size() && distance > 0; scale++) {
                    addBends(scales.get(scale), MathArrays.scale(1 / distance, net), bends.get(scale));
                }
            }
        }
        double longest = bends.get(2).getMean();
        double growth = longest / bends.get(1).getMean();
        double earlierGrowth = Math.max(bends.get(1).getMean() / bends.get(0).getMean(), 1.0 / RATIO);
        // Neighbouring differences share blocks.
        double independent = (double) (bends.get(2).getN() + advance.getN()) / 2;
        // Noise that hides a motor's spread gives way to it, so there the fall slows down. In a trap it speeds up.
        boolean slowsDown = Math.log(growth / earlierGrowth) > SIGNIFICANT_Z * Math.sqrt(2.5 / independent);
        return advance.getMean() > longest * (3 + 10.0 / (double) advance.getN()) && !(growth >= 1) && !slowsDown;
    }

    /** As long as leaves enough differences of the longest blocks, from most of the samples; 0 if none does. */
    private static long shortestBlock(Recording recording) {
        long[] lengths = recording.traces().stream().mapToLong(Trace::length).toArray();
        for (long block = Specimens.medianLength(recording) / (3 * RATIO * RATIO); block > 0; block = block * 9 / 10) {
            long longest = block * RATIO * RATIO;
            if (Arrays.stream(lengths)
                            .map(length -> Math.max(length / longest - 2, 0))
                            .sum()
                    >= FEWEST_DIFFERENCES) {
                return block;
            }
        }
        return 0;
    }

    /** By axis, for as many of the longest blocks as fit into the middle of the trace. */
    private static double[][] blockMeans(Trace trace, Layout layout, long block) {
        int blocks = (int) Math.min(trace.length() / (block * RATIO * RATIO), MOST_BLOCKS) * RATIO * RATIO;
        long margin = (trace.length() - blocks * block) / 2;
        double[][] means = new double[layout.channels().size()][blocks];
        Chunk chunk = Chunk.of(layout, (int) Math.min(trace.length(), 4096));
        long passed = 0;
        try (TraceReader reader = trace.slice(margin, margin + blocks * block).open()) {
            for (int count = reader.read(chunk); count > 0; passed += count, count = reader.read(chunk)) {
                for (int from = 0; from < count; ) {
                    int index = (int) ((passed + from) / block);
                    int to = (int) Math.min(count, (index + 1) * block - passed);
                    for (int axis = 0; axis < means.length; axis++) {
                        means[axis][index] += StatUtils.sum(chunk.values(axis), from, to - from) / (double) block;
                    }
                    from = to;
                }
            }
        }
        return means;
    }

    private static double[][] merged(double[][] means) {
        return Arrays.stream(means)
                .map(x -> IntStream.range(0, x.length / RATIO)
                        .mapToDouble(block -> StatUtils.sum(x, block * RATIO, RATIO) / RATIO)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The squared second differences along the direction of travel. */
    private static void addBends(double[][] means, double[] direction, SummaryStatistics squares) {
        for (int block = 1; block + 1 < means[0].length; block++) {
            double bend = 0;
            for (int axis = 0; axis < means.length; axis++) {
                bend += direction[axis] * (means[axis][block + 1] - 2 * means[axis][block] + means[axis][block - 1]);
            }
            squares.addValue(bend * bend);
        }
    }
}
