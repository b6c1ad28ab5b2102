package org.timearrow.numerics.heldout;

import java.util.Arrays;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;

/** Has the critic of its fold judge the windows of each piece. A long piece is gathered in equal parts. */
final class WindowScorer implements CrossFitting.Scorer {
    /** A part holds this many windows end to end, so that little is lost between parts, or else so many samples. */
    private static final long WINDOWS_IN_A_PART = 2048;

    private static final int LONGEST_PART = 1 << 20;

    private final Units units;
    private final Layout layout;
    private final List<? extends Critic> critics;
    private final HeldOutScore score;
    private Chunk part;
    private int filled;
    private int unit;
    private boolean late;
    private long samplesLeft;

    WindowScorer(Units units, List<? extends Critic> critics) {
        this.units = units;
        this.critics = critics;
        layout = units.recording().layout();
        score = new HeldOutScore(units);
        part = Chunk.of(layout, 0);
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        late = piece.late();
        samplesLeft = piece.length();
    }

    @Override
    public void accept(Chunk chunk, int from, int to) {
        Critic critic = critics.get(units.fold(unit));
        for (int next = from; next < to; ) {
            if (filled == 0) {
                part = Chunk.of(layout, nextLength(critic));
            }
            int count = Math.min(to - next, part.capacity() - filled);
            chunk.copyTo(next, part, filled, count);
            next += count;
            samplesLeft -= count;
            filled = (filled + count) % part.capacity();
            if (filled == 0) {
                judge(critic);
            }
        }
    }

    /** The longer parts come first or last by the piece's coin. */
    private int nextLength(Critic critic) {
        int window = critic.window().samples();
        long longest = Math.min(WINDOWS_IN_A_PART * window, LONGEST_PART);
        long parts = (samplesLeft + longest - 1) / longest;
        return (int) ((samplesLeft + (late ? parts - 1 : 0)) / parts);
    }

    private void judge(Critic critic) {
        Windows windows = critic.window().in(part.capacity(), late);
        if (windows.count() > 0) {
            double[] values = critic.of(part, windows);
            double weight = windows.weight(part.capacity());
            for (int window = 0; window < windows.count(); window++) {
                score.add(unit, values[window], timeCovered(windows.start(window), windows.length()), weight);
            }
        }
    }

    private double timeCovered(int from, int length) {
        if (layout.uneven()) {
            return part.times()[from + length - 1] - part.times()[from] + layout.timeCovered(1);
        }
        if (layout.kind() == Kind.PHOTONS) {
            return part.times()[from + length - 1] - part.times()[from] + layout.response();
        }
        if (layout.kind() == Kind.DWELLS) {
            // The window reveals the jumps at both of its ends: one more than it has dwells.
            return Arrays.stream(part.times(), from, from + length).sum() * (length + 1) / length + layout.response();
        }
        return layout.timeCovered(length);
    }

    @Override
    public HeldOutScore score() {
        return score;
    }
}
