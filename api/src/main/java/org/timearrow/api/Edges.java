package org.timearrow.api;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The edges of a network as a user names them: a list of state pairs, or the ring through all states in order. */
public final class Edges {
    private static final Edges RING = new Edges(List.of());

    private final List<Edge> listed;

    /** A pair of states, numbered from 0. */
    public record Edge(int from, int to) {}

    private Edges(List<Edge> listed) {
        this.listed = List.copyOf(listed);
    }

    /** The edges 0→1, 1→2 and so on, back to 0. */
    public static Edges ring() {
        return RING;
    }

    /** The listed edges, at least one. */
    public static Edges of(List<Edge> edges) {
        if (edges.isEmpty()) {
            throw new IllegalArgumentException("at least one edge is needed");
        }
        return new Edges(edges);
    }

    /** Whether this is {@link #ring()}. */
    public boolean isRing() {
        return listed.isEmpty();
    }

    /** The edges in a network of the given size. Listed edges come as given, so they may name a state beyond it. */
    public List<Edge> among(int states) {
        if (!isRing()) {
            return listed;
        }
        return IntStream.range(0, states > 2 ? states : states - 1)
                .mapToObj(state -> new Edge(state, (state + 1) % states))
                .toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Edges edges && listed.equals(edges.listed);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(listed);
    }

    @Override
    public String toString() {
        return isRing() ? "ring" : listed.toString();
    }
}
