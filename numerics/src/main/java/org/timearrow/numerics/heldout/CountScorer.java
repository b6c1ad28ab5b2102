package org.timearrow.numerics.heldout;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.molecules.ArrowProfile;
import org.timearrow.numerics.molecules.CriticSum;

/** Credits counted windows, which slide along the trace, with the time that they cover. */
final class CountScorer implements CrossFitting.Scorer {
    /** In windows. Halving a shorter piece would cost it too many. */
    private static final int SHORTEST_HALVED = 6;

    private final Units units;
    private final CountedCritics critics;
    private final Spans spans;

    /** The samples in a window of each unit, once it is scored. */
    private final int[] windowLengths;

    CountScorer(Units units, CountedCritics critics) {
        this.units = units;
        this.critics = critics;
        windowLengths = new int[units.count()];
        spans = new Spans(units.recording().layout(), units.count(), false);
    }

    @Override
    public void begin(Piece piece) {
        spans.begin(piece);
        critics.begin(piece);
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        spans.accept(chunk, from, to);
        critics.accept(chunk, from, to);
    }

    @Override
    public void end(Piece piece) {
        critics.end(piece);
    }

    @Override
    public HeldOutScore score() {
        Layout layout = units.recording().layout();
        HeldOutScore score = new HeldOutScore(units);
        double meanInterval = meanInterval();
        critics.report(counts -> {
            Window window = counts.window();
            windowLengths[counts.unit()] = window.samples();
            score.add(counts.unit(), 0, window.time(layout, counts.windows(), spans.span(counts.unit())), 1);
            double overlap = window.overlap(layout, meanInterval);
            for (int kind = 0; kind < counts.counts().length; kind++) {
                if (counts.counts()[kind] > 0) {
                    score.add(counts.unit(), counts.critics()[kind], 0, counts.counts()[kind] / overlap);
                }
            }
        });
        return score;
    }

    private double meanInterval() {
        return IntStream.range(0, units.count()).mapToDouble(spans::span).sum()
                / (double) units.pieces().stream().mapToLong(Piece::length).sum();
    }

    @Override
    public ArrowProfile profile() {
        Halves halves = new Halves();
        units.feed(halves);
        return halves.profile;
    }

    /** Has the two halves of each piece counted as pieces of their own. */
    private final class Halves implements PieceSink {
        private final Layout layout = units.recording().layout();
        private final ArrowProfile profile = new ArrowProfile(units.recording(), Units.FOLDS);
        private final double meanInterval = meanInterval();
        private final Spans passed = new Spans(layout, units.count(), false);
        private final PieceSink sink = passed.and(critics.again(this::receive));
        private final CriticSum[] sums = new CriticSum[2];
        private List<Piece> parts = List.of();
        private int current;
        private long position;
        private double spanBefore;
        private double duration;

        @Override
        public void begin(Piece piece) {
            long middle = piece.from() + piece.leading(piece.length());
            parts = piece.length() < (long) SHORTEST_HALVED * windowLengths[piece.unit()]
                    ? List.of(piece)
                    : List.of(
                            new Piece(piece.unit(), piece.trace(), piece.from(), middle, piece.late()),
                            new Piece(piece.unit(), piece.trace(), middle, piece.to(), piece.late()));
            Arrays.fill(sums, CriticSum.NONE);
            current = 0;
            position = piece.from();
        }

        @Override
        public void accept(Chunk chunk, int from, int to) {
            for (int next = from; next < to; ) {
                Piece part = parts.get(current);
                if (position == part.from()) {
                    spanBefore = passed.span(part.unit());
                    sink.begin(part);
                }
                int count = (int) Math.min(to - next, part.to() - position);
                sink.accept(chunk, next, next + count);
                next += count;
                position += count;
                if (position == part.to()) {
                    sink.end(part);
                    current++;
                }
            }
        }

        private void receive(CountedCritics.Counts counts) {
            Window window = counts.window();
            double span = passed.span(counts.unit()) - spanBefore;
            duration += span;
            sums[current] = new CriticSum(
                    Matrices.dot(counts.critics(), counts.counts()) / window.overlap(layout, meanInterval),
                    window.time(layout, counts.windows(), span));
        }

        @Override
        public void end(Piece piece) {
            profile.add(piece.trace(), piece.unit(), sums[0].plus(sums[1]), sums[0], sums[1], duration);
            duration = 0;
        }
    }
}
