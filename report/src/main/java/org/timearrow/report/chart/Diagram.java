package org.timearrow.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;

/** States on a circle, clockwise from the top, with arrows between them. */
public final class Diagram {
    private static final int HEIGHT = 390;
    private static final double RADIUS = 138;
    private static final int MOST_LABELS = 12;

    /**
     * A state.
     *
     * @param notes the lines beside it, such as its level
     * @param weight from 0 to 1, shown as its size
     */
    public record State(String name, List<String> notes, double weight) {}

    /** An arrow. Its width grows with its positive size, up to that of the largest. */
    public record Arrow(int from, int to, double size, Pen pen) {}

    private record Spot(double x, double y) {
        Spot toward(Spot other, double distance) {
            double share = distance / distanceTo(other);
            return new Spot(x + share * (other.x - x), y + share * (other.y - y));
        }

        /** The spot at this distance to the left of the way to another. */
        Spot beside(Spot other, double distance) {
            double share = distance / distanceTo(other);
            return new Spot(x + share * (other.y - y), y - share * (other.x - x));
        }

        double distanceTo(Spot other) {
            return StrictMath.hypot(other.x - x, other.y - y);
        }

        @Override
        public String toString() {
            return Canvas.point(x, y);
        }
    }

    private final Canvas canvas;
    private final List<State> states;
    private final Spot centre;
    private final List<Spot> labelled = new ArrayList<>();

    public Diagram(String title, List<State> states) {
        this.states = states;
        // A triangle reaches only half as far below its centre as above it.
        int height = states.size() == 2 ? HEIGHT / 2 : states.size() == 3 ? HEIGHT - 50 : HEIGHT + 30;
        canvas = new Canvas(title, height);
        centre = new Spot(Canvas.WIDTH / 2.0, states.size() == 2 ? 110 : 226);
    }

    public Diagram legend(String name, Pen pen) {
        canvas.legend(name, pen);
        return this;
    }

    /** Draws the arrows, curved if there may be one each way, and the states on top of them. */
    public Chart finish(List<Arrow> arrows, boolean curved) {
        List<Tag> labels = new ArrayList<>();
        double largest = arrows.stream().mapToDouble(Arrow::size).max().orElse(1);
        arrows.stream()
                .sorted(Comparator.comparingDouble(Arrow::size))
                .forEach(arrow -> labels.addAll(draw(arrow, arrow.size() / largest, curved)));
        if (arrows.size() <= MOST_LABELS) {
            labels.forEach(canvas::add);
        }
        for (int state = 0; state < states.size(); state++) {
            draw(state);
        }
        return canvas.finish();
    }

    private Spot spot(int state) {
        double angle = 2 * Math.PI * state / states.size() - (states.size() == 2 ? Math.PI / 2 : 0);
        return new Spot(centre.x() + RADIUS * StrictMath.sin(angle), centre.y() - RADIUS * StrictMath.cos(angle));
    }

    private double radius(int state) {
        double largest = Math.min(28, 0.22 * spot(0).distanceTo(spot(1)));
        return largest * (0.6 + 0.4 * Math.sqrt(states.get(state).weight()));
    }

    private void draw(int index) {
        State state = states.get(index);
        Spot spot = spot(index);
        canvas.add(Tag.of("circle")
                .set("cx", spot.x())
                .set("cy", spot.y())
                .set("r", radius(index))
                .set("fill", "#eef3f8")
                .set("stroke", Pen.INK.colour())
                .set("stroke-width", 1.3));
        boolean small = radius(index) < 13;
        Spot name = small ? spot.toward(centre, -radius(index) - 13) : spot;
        canvas.add(Canvas.text(name.x(), name.y(), "middle", state.name()).set("font-weight", "bold"));
        if (!small) {
            drawNotes(state.notes(), spot, radius(index) + 8);
        }
    }

    /** Writes lines on the outer side of a state, or to the right of one at the top or the bottom. */
    private void drawNotes(List<String> notes, Spot spot, double distance) {
        boolean onLeft = spot.x() < centre.x() - 1;
        boolean central = Math.abs(spot.x() - centre.x()) < 1;
        double x = spot.x() + (onLeft ? -distance : distance);
        double middle = spot.y() + (central ? 14 : 8) * (spot.y() - centre.y()) / RADIUS;
        for (int line = 0; line < notes.size(); line++) {
            String note = Canvas.fitted(notes.get(line), onLeft ? x : Canvas.WIDTH - x);
            double y = middle + 16 * (line - (notes.size() - 1) / 2.0);
            canvas.add(Canvas.text(x, y, onLeft ? "end" : "start", note));
        }
    }

    /** Returns the label, to be drawn above all arrows. */
    private List<Tag> draw(Arrow arrow, double weight, boolean curved) {
        Spot from = spot(arrow.from());
        Spot to = spot(arrow.to());
        double length = from.distanceTo(to);
        double bend = curved ? Math.min(44, 0.3 * length) : 0;
        Spot control = from.toward(to, length / 2).beside(to, states.size() > 3 ? Math.min(bend, 24) : bend);
        double width = 1 + Math.min(5, length / 30) * weight;
        double head = Math.min(6 + 2 * width, length / 5);
        Spot start = from.toward(control, radius(arrow.from()) + 2);
        Spot tip = to.toward(control, radius(arrow.to()) + 2);
        Spot neck = tip.toward(to, -head);
        Pen pen = new Pen(arrow.pen().colour(), width, arrow.pen().dashes(), Marker.NONE);
        canvas.stroke("M" + start + "Q" + control + " " + neck, pen);
        canvas.markers(
                "M" + tip + "L" + neck.beside(tip, 0.42 * head) + "L" + neck.beside(tip, -0.42 * head) + "z",
                pen,
                false);
        Spot place = placeLabel(from, to, curved ? (states.size() > 3 ? 16 : bend / 2 + 4) : 0);
        String label = Typography.number(arrow.size(), 3);
        double half = Canvas.widthOf(label) / 2 + 3;
        return List.of(
                Tag.of("rect")
                        .set("x", place.x() - half)
                        .set("y", place.y() - 9)
                        .set("width", 2 * half)
                        .set("height", 18)
                        .set("rx", 4)
                        .set("fill", Canvas.WHITE),
                Canvas.text(place.x(), place.y(), "middle", label));
    }

    /** The first place along an arrow that is clear of earlier labels. Diagonals cross at their middles. */
    private Spot placeLabel(Spot from, Spot to, double aside) {
        double length = from.distanceTo(to);
        boolean diagonal = length > 1.01 * spot(0).distanceTo(spot(1));
        List<Spot> places = (diagonal ? Stream.of(0.27, 0.7, 0.38, 0.6, 0.5) : Stream.of(0.5, 0.38, 0.62))
                .map(share -> from.toward(to, share * length).beside(to, aside))
                .toList();
        Spot place = places.stream()
                .filter(spot -> labelled.stream()
                        .allMatch(other -> Math.abs(other.x() - spot.x()) > 50 || Math.abs(other.y() - spot.y()) > 18))
                .findFirst()
                .orElse(places.get(0));
        labelled.add(place);
        return place;
    }
}
