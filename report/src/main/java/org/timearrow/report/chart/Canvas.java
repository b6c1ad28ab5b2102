package org.timearrow.report.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;

/** A titled drawing in pixels, with a legend beneath it. Styles are attributes, which every SVG editor reads. */
final class Canvas {
    static final int WIDTH = 520;
    static final int TITLE_HEIGHT = 38;
    static final double FONT = 14;
    static final String WHITE = "#fff";

    private static final int MARGIN = 14;
    private static final int LEGEND_LINE = 21;
    private static final int SAMPLE = 24;

    /** Bold letters are up to this much wider. */
    private static final double BOLD = 1.18;

    private static final double SMALLEST_TITLE = 12;

    private record Entry(String name, Pen pen, boolean hollow) {}

    private final String title;
    private final int height;
    private final List<Tag> shapes = new ArrayList<>();
    private final Set<Entry> legend = new LinkedHashSet<>();
    private final Set<Entry> footnotes = new LinkedHashSet<>();

    Canvas(String title, int height) {
        this.title = title;
        this.height = height;
    }

    static String point(double x, double y) {
        return Tag.pixels(x) + " " + Tag.pixels(y);
    }

    /**
     * The most that a text can take. The reader's font is unknown, so this is for DejaVu Sans, the widest that systems
     * put in the place of Helvetica.
     */
    static double widthOf(String text) {
        return FONT * text.codePoints().mapToDouble(Canvas::ems).sum();
    }

    private static double ems(int point) {
        if (" .,:;/\\|'ijlIJ".indexOf(point) >= 0) {
            return 0.34;
        }
        if ("-()[]!frt₀₁⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(point) >= 0) {
            return 0.42;
        }
        if ("<>=+~^#&wM−×±⁻".indexOf(point) >= 0) {
            return 0.87;
        }
        if (point > '~' || "mW%@".indexOf(point) >= 0) {
            return 1.1;
        }
        return Character.isUpperCase(point) ? 0.79 : 0.64;
    }

    static String fitted(String text, double room) {
        String fitted = Typography.shortened(text, 120);
        for (int length = 119; length > 3 && widthOf(fitted) > room; length--) {
            fitted = Typography.shortened(text, length);
        }
        return fitted;
    }

    /** A text whose middle is at the given height; the anchor is start, middle or end. */
    static Tag text(double x, double y, String anchor, String text) {
        Tag tag = Tag.of("text").set("x", x).set("y", y + 0.35 * FONT).set("text-anchor", anchor);
        int unit = text.indexOf("(kB/");
        if (unit < 0) {
            return tag.text(text);
        }
        // Boltzmann's constant, not kilobytes.
        return tag.text(text.substring(0, unit + 2))
                .add(Tag.of("tspan", "B").set("dy", 3).set("font-size", 0.75 * FONT))
                .add(Tag.of("tspan", text.substring(unit + 3)).set("dy", -3));
    }

    void add(Tag shape) {
        shapes.add(shape);
    }

    void stroke(CharSequence path, Pen pen) {
        if (!path.isEmpty() && pen.width() > 0) {
            Tag line = outline(path, pen.colour(), pen.width()).set("fill", "none");
            add(pen.dashes().isEmpty() ? line : line.set("stroke-dasharray", pen.dashes()));
        }
    }

    void markers(CharSequence path, Pen pen, boolean hollow) {
        if (!path.isEmpty()) {
            add(outline(path, pen.colour(), 1.3).set("fill", hollow ? WHITE : pen.colour()));
        }
    }

    private static Tag outline(CharSequence path, String colour, double width) {
        return Tag.of("path").set("d", path.toString()).set("stroke", colour).set("stroke-width", width);
    }

    void legend(String name, Pen pen) {
        legend.add(new Entry(name, pen, false));
    }

    /** Explains a marker at the end of the legend. */
    void footnote(String name, Marker marker, boolean hollow) {
        footnotes.add(new Entry(name, Pen.GREY.only(marker), hollow));
    }

    Chart finish() {
        double bottom = height + drawLegend();
        Tag svg = Tag.of("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("viewBox", "0 0 " + point(WIDTH, bottom))
                .set("width", WIDTH)
                .set("height", bottom)
                .set("role", "img")
                .set("aria-label", title)
                .set("font-family", "Helvetica, Arial, sans-serif")
                .set("font-size", FONT)
                .set("fill", Pen.INK.colour())
                .set("stroke-linejoin", "round");
        svg.add(Tag.of("rect").set("width", WIDTH).set("height", bottom).set("fill", WHITE));
        return new Chart(title, svg.add(heading()).add(shapes));
    }

    /** A long title is set smaller before it is shortened. */
    private Tag heading() {
        double room = (WIDTH - 2 * MARGIN) / BOLD;
        double size = Math.max(SMALLEST_TITLE, Math.min(FONT + 1, Math.floor(FONT * room / widthOf(title))));
        return text(MARGIN, 18, "start", fitted(title, room * FONT / size))
                .set("font-size", size)
                .set("font-weight", "bold");
    }

    /** Returns the height that the legend takes. */
    private double drawLegend() {
        legend.addAll(footnotes);
        double x = MARGIN;
        double y = height + LEGEND_LINE / 2.0;
        for (Entry entry : legend) {
            String name = fitted(entry.name(), WIDTH - 3 * MARGIN - SAMPLE);
            double width = SAMPLE + 6 + widthOf(name);
            if (x + width > WIDTH - MARGIN / 2.0) {
                x = MARGIN;
                y += LEGEND_LINE;
            }
            stroke("M" + point(x, y) + "h" + SAMPLE, entry.pen());
            if (entry.pen().marker() != Marker.NONE) {
                markers(entry.pen().marker().at(x + SAMPLE / 2.0, y), entry.pen(), entry.hollow());
            }
            add(text(x + SAMPLE + 6, y, "start", name));
            x += width + MARGIN;
        }
        return legend.isEmpty() ? 0 : y - height + LEGEND_LINE - 3;
    }
}
