package org.example.waiting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.numerics.heldout.Critic;
import org.timearrow.numerics.heldout.CrossFittedEstimator;
import org.timearrow.numerics.heldout.Training;

/** Compares each passage A → B → C, and its time in B, with C → B → A. That shows cycles that carry no current. */
public final class WaitingTimes implements CrossFittedEstimator {
    private record Passage(int before, int during, int after, int octaveOfWait) {}

    @Override
    public String id() {
        return "waiting-times";
    }

    @Override
    public String description() {
        return "Asymmetry of the waiting times between successive transitions";
    }

    @Override
    public Critic learn(Training training, Settings settings) {
        boolean dwells = training.layout().kind() == Kind.DWELLS;
        Map<Passage, Integer> seen = new HashMap<>();
        training.chunks().forEach(piece -> passages(piece, dwells).forEach(each -> seen.merge(each, 1, Integer::sum)));
        long all = seen.values().stream().mapToLong(count -> count).sum();
        int window = (int) (8 * training.recording().samples() / (all + 1));
        // A transition belongs to two passages, so each counts half. The driver subtracts the value of the reverse.
        return Critic.of(training.layout(), window, samples -> {
            List<Passage> found = passages(samples, dwells);
            return found.stream()
                    .mapToDouble(each -> Math.log(seen.getOrDefault(each, 0) + 5) / 2)
                    .sum();
        });
    }

    private static List<Passage> passages(Chunk piece, boolean dwells) {
        List<Passage> found = new ArrayList<>();
        int[] symbols = piece.symbols();
        for (int start = 0, end = 1; end < symbols.length; end++) {
            if (symbols[end] != symbols[start] && start > 0) {
                int octave = Math.getExponent(dwells ? piece.times()[start] : (double) (end - start));
                found.add(new Passage(symbols[start - 1], symbols[start], symbols[end], octave));
            }
            start = symbols[end] == symbols[start] ? start : end;
        }
        return found;
    }
}
