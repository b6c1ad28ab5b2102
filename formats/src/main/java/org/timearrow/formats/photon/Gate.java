package org.timearrow.formats.photon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.timearrow.api.Value;

/**
 * The part of a laser cycle whose photons are kept.
 *
 * @param period the ticks in one cycle of alternating lasers; 0 if the windows are ranges of the nanotime
 * @param offset the ticks to subtract from a time before it is reduced to the cycle
 * @param windows pairs of a start and an end, which is excluded; a start after its end wraps round
 */
public record Gate(double period, double offset, List<Double> windows) {
    boolean admits(long tick, int nanotime) {
        double phase = period == 0 ? nanotime : phase(tick);
        for (int i = 0; i + 1 < windows.size(); i += 2) {
            double from = windows.get(i);
            double to = windows.get(i + 1);
            if (from <= to ? phase >= from && phase < to : phase >= from || phase < to) {
                return true;
            }
        }
        return false;
    }

    /** Pearson's χ² for the detectors having other shares of the photons inside the windows than outside. */
    public double contrast(PhotonBlock block) {
        Map<Integer, long[]> counts = new HashMap<>();
        long[] all = new long[2];
        for (int i = 0; i < block.size; i++) {
            int side = admits(block.ticks[i], block.nanotimes[i]) ? 1 : 0;
            counts.computeIfAbsent(block.detectors[i], detector -> new long[2])[side]++;
            all[side]++;
        }
        double share = (double) all[1] / block.size;
        return all[0] * all[1] == 0
                ? 0
                : counts.values().stream()
                        .mapToDouble(own -> Math.pow(own[1] - share * (own[0] + own[1]), 2)
                                / (share * (1 - share) * (own[0] + own[1])))
                        .sum();
    }

    private double phase(long tick) {
        if (period == (long) period && offset == (long) offset) {
            return (double) Math.floorMod(tick - (long) offset, (long) period);
        }
        double shifted = tick - offset;
        return shifted - period * Math.floor(shifted / period);
    }

    String describe() {
        List<String> ranges = new ArrayList<>();
        for (int i = 0; i + 1 < windows.size(); i += 2) {
            ranges.add(Value.of(windows.get(i)) + " to " + Value.of(windows.get(i + 1)));
        }
        String all = String.join(" and ", ranges);
        return period == 0 ? "nanotimes " + all : "ticks " + all + " of each period of " + Value.of(period);
    }
}
