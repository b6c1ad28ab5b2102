package org.timearrow.numerics.heldout;

import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;

/** Credits counted windows, which slide along the trace, with the time that they cover. */
final class CountScorer implements CrossFitting.Scorer {
    private final Units units;
    private final CountedCritics critics;
    private final Spans spans;

    CountScorer(Units units, CountedCritics critics) {
        this.units = units;
        this.critics = critics;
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
        double meanInterval =
                IntStream.range(0, units.count()).mapToDouble(spans::span).sum()
                        / (double)
                                units.pieces().stream().mapToLong(Piece::length).sum();
        critics.report(counts -> {
            Window window = counts.window();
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
}
