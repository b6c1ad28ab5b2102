package org.timearrow.numerics.heldout;

import java.util.Arrays;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.molecules.ArrowProfile;
import org.timearrow.numerics.molecules.CriticSum;

/** Has the critic of its fold judge the windows of each piece. A long piece is gathered in equal parts. */
final class WindowScorer implements CrossFitting.Scorer {
    /** A part holds this many windows end to end, so that little is lost between parts, or else so many samples. */
    private static final long WINDOWS_IN_A_PART = 2048;

    private static final int LONGEST_PART = 1 << 20;

    private final Units units;
    private final Layout layout;
    private final List<? extends Critic> critics;
    private final HeldOutScore score;
    private final boolean byMolecule;
    private final ArrowProfile profile;
    private Chunk part;
    private int filled;
    private int unit;
    private int trace;
    private boolean late;
    private long samplesLeft;

    WindowScorer(Units units, List<? extends Critic> critics, boolean byMolecule) {
        this.byMolecule = byMolecule;
        profile = new ArrowProfile(units.recording(), Units.FOLDS);
        this.units = units;
        this.critics = critics;
        layout = units.recording().layout();
        score = new HeldOutScore(units);
        part = Chunk.of(layout, 0);
    }

    @Override
    public void begin(Piece piece) {
        unit = piece.unit();
        trace = piece.trace();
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
            if (byMolecule) {
                int samples = part.capacity();
                profile.add(
                        trace,
                        unit,
                        sum(windows, values, 0, 0, samples, weight),
                        half(critic, windows, values, 0),
                        half(critic, windows, values, samples - samples / 2),
                        timeCovered(0, samples) - layout.response());
            }
        }
    }

    /** The windows that lie within half of the part; if none does, that half is judged by itself. */
    private CriticSum half(Critic critic, Windows windows, double[] values, int from) {
        int samples = part.capacity() / 2;
        CriticSum within = sum(windows, values, 0, from, from + samples, 1);
        Windows own = critic.window().in(samples, late);
        if (within.time() == 0 && own.count() > 0) {
            Chunk half = Chunk.of(layout, samples);
            part.copyTo(from, half, 0, samples);
            within = sum(own, critic.of(half, own), from, from, from + samples, 1);
        }
        double weight = within.time() > 0 ? timeCovered(from, samples) / within.time() : 0;
        return new CriticSum(weight * within.critic(), weight * within.time());
    }

    /** Of the windows between two samples of the part; their starts count from the offset. */
    private CriticSum sum(Windows windows, double[] values, int offset, int from, int to, double weight) {
        double critic = 0;
        double time = 0;
        for (int window = 0; window < windows.count(); window++) {
            int start = offset + windows.start(window);
            if (start >= from && start + windows.length() <= to) {
                critic += UnitScore.clipped(values[window]);
                time += timeCovered(start, windows.length());
            }
        }
        return new CriticSum(weight * critic, weight * time);
    }

    @Override
    public ArrowProfile profile() {
        return profile;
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
