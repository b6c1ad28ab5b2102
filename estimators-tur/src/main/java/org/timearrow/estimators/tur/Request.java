package org.timearrow.estimators.tur;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.timearrow.api.Edges;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.linear.Matrices;

/** What the settings ask for, given the kind of data. */
record Request(Layout layout, Settings settings) {
    /** The table of weights has an entry for each pair of symbols. */
    private static final int MOST_SYMBOLS = 2048;

    /** Optimising solves for a weight on each pair of symbols. */
    static final int MOST_SYMBOLS_OPTIMISED = 40;

    /** Why no current can be formed, if none can. */
    Optional<String> obstacle() {
        if (layout.kind().hasSymbols()) {
            return obstacleForSymbols();
        }
        if (layout.kind() != Kind.POSITION && layout.kind() != Kind.ANGLE) {
            return Optional.of("A " + layout.kind().id() + " recording goes up and down within a range, so it carries"
                    + " no current. tur needs states, dwells, photon colours, positions or an angle.");
        }
        if (settings.find(TurEstimator.EDGES).isPresent()) {
            return Optional.of("Edges join symbols, but the data is continuous. Leave edges out, or give direction.");
        }
        int coordinates = layout.channels().size();
        return settings.find(TurEstimator.DIRECTION)
                .filter(weights -> weights.size() != coordinates)
                .map(weights -> "The direction has " + weights.size() + " weights, but the data has " + coordinates
                        + " coordinates.");
    }

    private Optional<String> obstacleForSymbols() {
        int symbols = layout.symbols().size();
        Optional<Edges> edges = settings.find(TurEstimator.EDGES);
        if (symbols < 3) {
            return Optional.of("Fewer than three symbols form no cycle, so no current flows among them."
                    + " Use hmm-bound or held-out.");
        }
        if (settings.find(TurEstimator.DIRECTION).isPresent()) {
            return Optional.of("A direction needs positions, but the data has symbols. Leave it out, or give edges.");
        }
        if (symbols > (edges.isPresent() ? MOST_SYMBOLS : MOST_SYMBOLS_OPTIMISED)) {
            return Optional.of("There are " + symbols + " symbols. tur optimises a current among at most "
                    + MOST_SYMBOLS_OPTIMISED + ", and follows given edges among at most " + MOST_SYMBOLS + ".");
        }
        return edges.flatMap(listed -> listed.among(symbols).stream()
                .filter(edge -> Math.max(edge.from(), edge.to()) >= symbols)
                .findFirst()
                .map(edge -> "The edge [" + edge.from() + ", " + edge.to() + "] names a symbol that the data lacks:"
                        + " its symbols are numbered from 0 to " + (symbols - 1) + "."));
    }

    /** The current, unless it is to be optimised. Three symbols, like one coordinate, carry only one. */
    Optional<IntegratedCurrent> fixedCurrent() {
        return layout.kind().hasSymbols()
                ? fixedJumps(layout.symbols().size()).map(IntegratedCurrent.class::cast)
                : fixedDisplacement().map(IntegratedCurrent.class::cast);
    }

    Optional<Displacement> fixedDisplacement() {
        return settings.find(TurEstimator.DIRECTION)
                .or(() -> layout.channels().size() == 1 ? Optional.of(List.of(1.0)) : Optional.empty())
                .map(weights -> new Displacement(
                        weights.stream().mapToDouble(Double::doubleValue).toArray(), false));
    }

    Optional<Jumps> fixedJumps(int symbols) {
        return settings.find(TurEstimator.EDGES)
                .or(() -> symbols == 3 ? Optional.of(Edges.ring()) : Optional.empty())
                .map(edges -> edges.isRing() ? Jumps.ring(symbols) : Jumps.along(edges.among(symbols), symbols));
    }

    Optional<Integer> window() {
        return settings.find(TurEstimator.WINDOW);
    }

    /**
     * The form of the relation that holds for this current.
     *
     * @param restless whether successive frames share their symbol much less often than unrelated ones would
     */
    Relation relation(IntegratedCurrent current, BooleanSupplier restless) {
        Optional<Boolean> stated = settings.find(TurEstimator.DISCRETE_TIME);
        if (stated.orElse(layout.discreteTime())) {
            return new Relation(layout.interval(), List.of());
        }
        if (layout.kind() != Kind.STATES) {
            return Relation.CONTINUOUS;
        }
        // Any other weight on the two ends of a frame can be far more precise than the path between them.
        if (!current.isWinding()) {
            return new Relation(layout.interval(), List.of());
        }
        if (stated.isEmpty() && restless.getAsBoolean()) {
            return new Relation(
                    layout.interval(),
                    List.of("The symbol changes in most frames, as in a process that moves in discrete steps,"
                            + " so the weaker relation for discrete time is used. Set discrete-time to choose."));
        }
        return Relation.CONTINUOUS;
    }

    /**
     * See {@link #relation}.
     *
     * @param staying the share of successive frames with one symbol
     * @param shares the share of each symbol
     */
    static boolean isRestless(double staying, double[] shares) {
        return staying < 0.8 * Matrices.dot(shares, shares);
    }
}
