package org.timearrow.cleaning.twins;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Fingerprints;
import org.timearrow.cleaning.Robust;
import org.timearrow.cleaning.Specimens;

/**
 * Finds traces that share most of their noise, as two exports of one molecule do. As in audio fingerprinting (Haitsma
 * and Kalker 2002), short words of their {@link Bends} that match in a hash table propose an alignment, and the bit
 * errors over the whole overlap decide. What many traces share is a common drive and makes no twins.
 */
final class NoisyCopies {
    private static final int MOST_CHANNELS = 3;
    private static final int TABLES = 6;
    private static final int MOST_ENTRIES = 1 << 19;

    /** Of the bits; for Gaussian noise it means a correlation of 0.64. */
    private static final double LEAST_CORRELATION = 0.44;

    /** The bends of white noise alternate, which raises the variance of a correlation by this factor. */
    private static final double DEPENDENCE = 1.5;

    /** A trace that resembles more than this many follows a common drive. */
    private static final int MOST_PARTNERS = 8;

    private static final int BYSTANDERS = 7;
    private static final int NEARBY_SHIFTS = 32;
    private static final int COMPARED_VALUES = 4096;

    private final Layout layout;
    private final List<Trace> traces;
    private final int[] channels;
    private final List<Bends> bends;
    private final long samples;
    private final double significantZ;
    private final Set<Overlap> proposals = new LinkedHashSet<>();
    private final int[] partners;

    private NoisyCopies(Recording recording) {
        layout = recording.layout();
        traces = recording.traces().stream()
                .filter(trace -> trace.length() >= Bends.FEWEST + 2)
                .toList();
        channels = noisyChannels(recording);
        bends = IntStream.range(0, traces.size())
                .mapToObj(index -> new Bends(traces.get(index), layout, channels, index))
                .toList();
        samples = recording.samples();
        // Every alignment of every pair is a chance; the last term leaves about one in ten thousand.
        significantZ = Math.sqrt(2 * Math.log((double) samples * traces.size()) + 12);
        partners = new int[traces.size()];
    }

    /** The overlaps among traces that stand in order of falling length. */
    static List<Overlap> find(Recording recording) {
        NoisyCopies search = new NoisyCopies(recording);
        for (int table = 0; table < TABLES && search.channels.length > 0 && search.traces.size() > 1; table++) {
            search.propose(table);
        }
        return search.proposals.stream().filter(search::holds).toList();
    }

    /** The efficiency adds nothing to the intensities that it is made of, and a placeholder has no noise. */
    private static int[] noisyChannels(Recording recording) {
        List<Chunk> specimens = Specimens.of(recording, 20_000).toList();
        int[] varying = IntStream.range(0, recording.layout().channels().size())
                .filter(channel -> specimens.stream().anyMatch(frames -> Robust.noise(frames.values(channel)) > 0))
                .toArray();
        boolean derived = recording.layout().kind() == Kind.FRET && varying.length > 2;
        return Arrays.stream(varying).skip(derived ? 1 : 0).limit(MOST_CHANNELS).toArray();
    }

    /** Each table keys the words of one channel by its own random choice of bits, and keeps the last word of a key. */
    private void propose(int table) {
        int channel = table % channels.length;
        int keyBits = Math.min(Long.SIZE + 2 - Long.numberOfLeadingZeros(samples), 30);
        long mask = 0;
        for (int draw = 0; Long.bitCount(mask) < keyBits; draw++) {
            mask |= 1L << Math.floorMod(Fingerprints.join(table, draw), Bends.FEWEST);
        }
        long thinning = Math.max(2 * Long.highestOneBit(samples / (2 * MOST_ENTRIES)) - 1, 0);
        int slots = 2 * Integer.highestOneBit((int) Math.min(samples, MOST_ENTRIES));
        // Three numbers a slot: the word, its trace + 1, and its place there.
        long[] entries = new long[3 * slots];
        for (int trace = 0; trace < bends.size(); trace++) {
            Bends own = bends.get(trace);
            for (long at = 0; at + Bends.FEWEST <= own.length(); at++) {
                long word = own.word(channel, at);
                long hash = Fingerprints.join(table, word & mask);
                if (((hash >>> 32) & thinning) == 0) {
                    int slot = 3 * ((int) hash & (slots - 1));
                    long unlike = word ^ entries[slot];
                    int other = (int) entries[slot + 1] - 1;
                    if ((unlike & mask) == 0
                            && Long.bitCount(unlike) <= Long.SIZE / 4
                            && other >= 0
                            && other != trace) {
                        consider(new Overlap(other, trace, entries[slot + 2] - at));
                    }
                    entries[slot] = word;
                    entries[slot + 1] = trace + 1L;
                    entries[slot + 2] = at;
                }
            }
        }
    }

    private void consider(Overlap overlap) {
        if (partners[overlap.copy()] > MOST_PARTNERS || proposals.contains(overlap)) {
            return;
        }
        double correlation = correlation(overlap, 0);
        long bits = bends.get(overlap.copy()).compared(bends.get(overlap.kept()), overlap.shift());
        if (correlation > Math.max(LEAST_CORRELATION, significantZ * Math.sqrt(DEPENDENCE / (double) bits))) {
            proposals.add(overlap);
            partners[overlap.copy()]++;
            partners[overlap.kept()]++;
        }
    }

    private double correlation(Overlap overlap, int further) {
        return bends.get(overlap.copy()).correlation(bends.get(overlap.kept()), overlap.shift() + further);
    }

    private boolean holds(Overlap overlap) {
        return Math.max(partners[overlap.copy()], partners[overlap.kept()]) <= MOST_PARTNERS
                && isSharp(overlap)
                && isTheirsAlone(overlap)
                && valuesAgree(overlap);
    }

    /** Smooth or periodic traces agree at other shifts too, and those show what chance can do. */
    private boolean isSharp(Overlap overlap) {
        double chance = IntStream.rangeClosed(-NEARBY_SHIFTS, NEARBY_SHIFTS)
                .filter(further -> Math.abs(further) > 2)
                .mapToDouble(further -> Math.pow(correlation(overlap, further), 2))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return correlation(overlap, 0) > 0.8 * significantZ * Math.sqrt(chance);
    }

    /** Twins differ far less from each other than from the traces that were recorded in step with them. */
    private boolean isTheirsAlone(Overlap overlap) {
        Bends copy = bends.get(overlap.copy());
        int stride = Math.max(bends.size() / BYSTANDERS, 1);
        double[] others = IntStream.iterate(0, index -> index < bends.size(), index -> index + stride)
                .filter(index -> index != overlap.copy() && index != overlap.kept())
                .mapToDouble(index -> copy.correlation(bends.get(index), 0))
                .toArray();
        return 1 - correlation(overlap, 0) < 0.6 * (1 - Robust.median(others));
    }

    /** Molecules that share only pickup or a stage differ in their slow motion, or in where they are. */
    private boolean valuesAgree(Overlap overlap) {
        Chunk copy = Specimens.middle(overlap.inCopy(traces), COMPARED_VALUES).load(layout, Integer.MAX_VALUE);
        Chunk kept = Specimens.middle(overlap.inKept(traces), COMPARED_VALUES).load(layout, Integer.MAX_VALUE);
        return Arrays.stream(channels).allMatch(channel -> {
            double[] first = copy.values(channel);
            double[] second = kept.values(channel);
            if (layout.kind() != Kind.POSITION) {
                return !(new PearsonsCorrelation().correlation(first, second) < 0.5);
            }
            double[] distance = MathArrays.ebeSubtract(first, second);
            // An exact copy may have been moved to the origin.
            return Robust.spread(distance) < 5 * Robust.noise(first)
                    || Robust.noise(distance) < 0.01 * Robust.noise(first);
        });
    }
}
