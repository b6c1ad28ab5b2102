package org.timearrow.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A cycle of a fitted network. An error that is not known is NaN.
 *
 * @param flux the net turns in each unit of time
 * @param affinity in kBT for each turn
 */
public record FittedCycle(List<Integer> states, double flux, double fluxError, double affinity, double affinityError) {
    public FittedCycle {
        states = List.copyOf(states);
    }

    /** Those in an estimator's details that run through its rates, the one with the largest flux first. */
    public static List<FittedCycle> all(Details details) {
        int count = details.get("rates").matrix().length;
        return details.get("cycles").items().stream()
                .map(cycle -> new FittedCycle(
                        Arrays.stream(cycle.get("states").numbers())
                                .mapToObj(state -> (int) state)
                                .toList(),
                        cycle.number("flux"),
                        cycle.number("flux_stderr"),
                        cycle.number("affinity"),
                        cycle.number("affinity_stderr")))
                .filter(cycle -> cycle.states().size() > 2
                        && Double.isFinite(cycle.flux())
                        && cycle.states().stream().allMatch(state -> state >= 0 && state < count))
                .sorted(Comparator.comparingDouble(cycle -> -Math.abs(cycle.flux())))
                .toList();
    }

    /** The same cycle with other numbers for its states, starting at the lowest. */
    public FittedCycle renumbered(List<Integer> numbers) {
        List<Integer> named = new ArrayList<>(states.stream().map(numbers::get).toList());
        Collections.rotate(named, -named.indexOf(Collections.min(named)));
        return new FittedCycle(named, flux, fluxError, affinity, affinityError);
    }

    /** The same cycle, counted the other way round from the same state. */
    public FittedCycle reversed() {
        List<Integer> back = new ArrayList<>(states);
        Collections.reverse(back.subList(1, back.size()));
        return new FittedCycle(back, -flux, fluxError, -affinity, affinityError);
    }

    /** Its states and the first again, with the arrow between them. */
    public String route(String arrow) {
        return Stream.concat(states.stream(), states.stream().limit(1))
                .map(String::valueOf)
                .collect(Collectors.joining(arrow));
    }
}
