package org.timearrow.cleaning.twins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Fingerprints;
import org.timearrow.cleaning.Specimens;

/**
 * Finds files, traces and overlapping excerpts with the very same samples, of any kind. Rolling hashes of a few runs of
 * samples, thinned by their value (Manber 1994), propose an alignment; it counts if the traces agree wherever they then
 * overlap, and chance cannot explain that.
 */
final class ExactCopies {
    private static final int MOST_ANCHORS = 100_000;
    private static final int MOST_PROPOSALS = 32;

    /** So many samples from the middle of an overlap are compared. */
    private static final int COMPARED = 1 << 16;

    /** In nats, beyond what the number of comparisons explains. A part of a trace has more ways to agree by accident. */
    private static final double MARGIN_FOR_WHOLE = 10;

    private static final double MARGIN_FOR_PART = 20;
    private static final long BASE = 0x9E3779B97F4A7C15L;

    private record Place(int trace, long sample) {}

    private final Layout layout;
    private final List<Trace> traces;
    private final Surprise surprise;
    private final double neededForWhole;
    private final double neededForPart;
    private final int anchorRuns;
    private final long thinning;
    private final Map<Long, Place> anchors = new HashMap<>();

    private ExactCopies(Recording recording) {
        layout = recording.layout();
        traces = recording.traces();
        surprise = new Surprise(recording);
        double samples = (double) recording.samples() + 1;
        neededForWhole = 2 * Math.log(traces.size()) + MARGIN_FOR_WHOLE;
        neededForPart = 2 * Math.log(samples) + MARGIN_FOR_PART;
        anchorRuns = (int) Math.max(3, Math.min(64, 0.7 * neededForPart / surprise.natsPerRun()));
        thinning = 2 * Long.highestOneBit((long) (samples * surprise.runsPerSample() / MOST_ANCHORS)) - 1;
    }

    /** The overlaps among traces that stand in order of falling length. */
    static List<Overlap> find(Recording recording) {
        return new ExactCopies(recording).find();
    }

    private List<Overlap> find() {
        List<Overlap> found = new ArrayList<>();
        long[] hashes = new long[traces.size()];
        for (int index = 0; index < traces.size(); index++) {
            Scan scan = new Scan(index);
            Fingerprints.scan(traces.get(index), layout, scan);
            hashes[index] = scan.whole;
            scan.propose(scan.whole, 0);
            scan.proposals.stream().filter(this::holds).forEach(found::add);
        }
        found.addAll(copiedFiles(hashes));
        return found;
    }

    /** Traces that are too plain to tell by one at a time still give a copied file away together. */
    private List<Overlap> copiedFiles(long[] hashes) {
        Map<Path, List<Integer>> files = new LinkedHashMap<>();
        for (int index = 0; index < traces.size(); index++) {
            int trace = index;
            traces.get(index)
                    .origin()
                    .file()
                    .ifPresent(file -> files.computeIfAbsent(file, unused -> new ArrayList<>())
                            .add(trace));
        }
        List<Overlap> found = new ArrayList<>();
        Map<Long, List<Integer>> originals = new HashMap<>();
        for (List<Integer> file : files.values()) {
            long hash = file.stream().mapToLong(index -> hashes[index]).reduce(0, Fingerprints::join);
            List<Integer> original = originals.putIfAbsent(hash, file);
            if (original != null
                    && file.stream()
                                    .mapToDouble(index -> surprise.of(middle(traces.get(index))))
                                    .sum()
                            > 2 * Math.log(files.size()) + MARGIN_FOR_WHOLE) {
                IntStream.range(0, file.size()).forEach(i -> found.add(new Overlap(original.get(i), file.get(i), 0)));
            }
        }
        return found;
    }

    private boolean holds(Overlap overlap) {
        long[] copy = middle(overlap.inCopy(traces));
        long[] kept = middle(overlap.inKept(traces));
        if (overlap.to(traces) - overlap.from() == traces.get(overlap.kept()).length() && Arrays.equals(copy, kept)) {
            return surprise.of(copy) > neededForWhole;
        }
        // An excerpt of a list of dwells cuts its first and last one short.
        int last = copy.length - 1;
        return last > 1
                && Arrays.equals(copy, 1, last, kept, 1, last)
                && surprise.of(Arrays.copyOfRange(copy, 1, last)) > neededForPart;
    }

    private long[] middle(Trace trace) {
        LongStream.Builder values = LongStream.builder();
        Fingerprints.scan(Specimens.middle(trace, COMPARED), layout, values);
        return values.build().toArray();
    }

    /** One pass over a trace, which leaves its anchors behind and notes those of earlier traces that it meets. */
    private final class Scan implements LongConsumer {
        private final int trace;
        private final Set<Overlap> proposals = new LinkedHashSet<>();
        private final long[] recent = new long[anchorRuns];
        private final long oldestWeight = LongStream.range(0, anchorRuns).reduce(1, (power, unused) -> power * BASE);
        private int oldest;
        private long rolling;
        private long whole;
        private long runs;
        private long runStart;
        private long sample;
        private long last;

        Scan(int trace) {
            this.trace = trace;
        }

        @Override
        public void accept(long value) {
            if (sample > 0 && value != last) {
                long run = Fingerprints.join(last, sample - runStart);
                rolling = rolling * BASE + run - recent[oldest] * oldestWeight;
                recent[oldest] = run;
                oldest = oldest + 1 < anchorRuns ? oldest + 1 : 0;
                runStart = sample;
                if (++runs >= anchorRuns && (thinning < 0 || ((rolling >>> 24) & thinning) == 0)) {
                    propose(rolling, sample);
                }
            }
            whole = Fingerprints.join(whole, value);
            last = value;
            sample++;
        }

        void propose(long hash, long at) {
            Place first = anchors.putIfAbsent(hash, new Place(trace, at));
            if (first != null && first.trace() != trace && proposals.size() < MOST_PROPOSALS) {
                proposals.add(new Overlap(first.trace(), trace, first.sample() - at));
            }
        }
    }
}
