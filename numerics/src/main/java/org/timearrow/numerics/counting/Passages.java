package org.timearrow.numerics.counting;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;

/**
 * Finds visits that are only the blur of a jump. In a Markov chain the length of a visit does not depend on the states
 * before and after it. A frame that averages over a jump from a to c shows a state b between them, so the route a, b, c
 * has too many visits of one frame, however slow the kinetics. Each route is set against the other visits to b by
 * Fisher's exact test.
 */
final class Passages {
    /** Enough for thousands of visits, and next to nothing beside a fit. */
    private static final long MOST_FRAMES = 1 << 19;

    /** The chance that any route of a Markov chain is found. */
    private static final double FALSE_ALARM = 1e-3;

    /** A hidden state that shares a symbol and lasts a frame or more has at most e brief visits for each paired one. */
    private static final double MOST_DECAY = Math.E;

    private record Route(double from, double through, double to) {}

    /** Brief visits last one frame, and paired ones two. */
    private record Visits(int all, int brief, int paired) {
        static final Visits NONE = new Visits(0, 0, 0);

        static Visits lasting(int frames) {
            return new Visits(1, frames == 1 ? 1 : 0, frames == 2 ? 1 : 0);
        }

        Visits plus(Visits other) {
            return new Visits(all + other.all, brief + other.brief, paired + other.paired);
        }
    }

    private final Map<Route, Visits> routes = new HashMap<>();
    private long frames;

    private Passages() {}

    /** The share of all visits that are such passages, among the first frames of a recording. */
    static double share(Recording recording) {
        Passages passages = new Passages();
        Chunk chunk = Chunk.of(recording.layout());
        for (Trace trace : recording.traces()) {
            if (passages.frames < MOST_FRAMES) {
                passages.count(trace, chunk, recording.layout().kind().hasSymbols());
            }
        }
        return passages.excess();
    }

    private void count(Trace trace, Chunk chunk, boolean symbols) {
        double before = Double.NaN;
        double current = Double.NaN;
        int length = 0;
        try (TraceReader reader = trace.open()) {
            for (int read; frames < MOST_FRAMES && (read = reader.read(chunk)) > 0; ) {
                for (int t = 0; t < read && frames < MOST_FRAMES; t++, frames++, length++) {
                    double state = symbols ? chunk.symbols()[t] : chunk.values(0)[t];
                    if (state != current) {
                        if (!Double.isNaN(before)) {
                            routes.merge(new Route(before, current, state), Visits.lasting(length), Visits::plus);
                        }
                        before = current;
                        current = state;
                        length = 0;
                    }
                }
            }
        }
    }

    private double excess() {
        Map<Double, Visits> states = new HashMap<>();
        routes.forEach((route, visits) -> states.merge(route.through(), visits, Visits::plus));
        long excess = 0;
        for (Map.Entry<Route, Visits> entry : routes.entrySet()) {
            Route route = entry.getKey();
            Visits own = entry.getValue();
            Visits state = states.getOrDefault(route.through(), own);
            if (own.brief() > flickers(route) + MOST_DECAY * own.paired() && isTooBrief(own, state)) {
                double usual = (double) (state.brief() - own.brief()) / (state.all() - own.all());
                excess += Math.round(own.brief() - usual * own.all());
            }
        }
        return (double) excess
                / Math.max(1, states.values().stream().mapToInt(Visits::all).sum());
    }

    /** Independent errors also put b next to a jump, but more often into the middle of a dwell in a or c. */
    private int flickers(Route route) {
        return routes.getOrDefault(new Route(route.from(), route.through(), route.from()), Visits.NONE)
                        .brief()
                + routes.getOrDefault(new Route(route.to(), route.through(), route.to()), Visits.NONE)
                        .brief();
    }

    private boolean isTooBrief(Visits own, Visits state) {
        return new HypergeometricDistribution(null, state.all(), state.brief(), own.all())
                        .upperCumulativeProbability(own.brief())
                < FALSE_ALARM / routes.size();
    }
}
