package org.timearrow.report.chart;

import java.util.HexFormat;
import java.util.List;

/**
 * How a series is drawn. Markers differ along with colours, so that a chart can be read in grey.
 *
 * @param dashes the lengths of dashes and gaps; empty for a solid line
 */
public record Pen(String colour, double width, String dashes, Marker marker) {
    /** The most series that can be told apart. */
    public static final int COUNT = 8;

    public static final Pen INK = new Pen("#1d2733", 1.6, "", Marker.NONE);
    public static final Pen GREY = new Pen("#7b8694", 1.6, "", Marker.NONE);

    /** After Okabe and Ito's colours for colour-blind readers, with the yellow and the black replaced. */
    private static final List<String> DISTINCT =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a3d9a", "#8c6d31");

    private static final List<String> ORDERED =
            List.of("#1b2a78", "#2166ac", "#1b93a6", "#2fa66a", "#98ad22", "#e0a010", "#e06a1b", "#b8262b");
    private static final List<Marker> MARKERS = List.of(Marker.CIRCLE, Marker.SQUARE, Marker.DIAMOND, Marker.PENTAGON);

    /** The shades of a map. */
    static final int DEPTHS = 12;

    /** From white through blue to near black. */
    private static final int[] DEEPENING = {0xffffff, 0xbfdcef, 0x62a8d6, 0x1f6cb0, 0x0b2a5b};

    /** The colour of a map at this share of its depth. */
    static String depth(double share) {
        double place = share * (DEEPENING.length - 1);
        int stop = Math.min(DEEPENING.length - 2, (int) place);
        return between(DEEPENING[stop], DEEPENING[stop + 1], place - stop);
    }

    private static String between(int one, int other, double share) {
        StringBuilder mixed = new StringBuilder("#");
        for (int shift = 16; shift >= 0; shift -= 8) {
            int from = one >> shift & 0xff;
            mixed.append(HexFormat.of().toHexDigits((byte)
                    Math.round(from + share * ((other >> shift & 0xff) - from))));
        }
        return mixed.toString();
    }

    /** A broad, pale stroke, which stands in a legend for an area shaded in this colour. */
    public Pen swatch(double opacity) {
        return new Pen(between(0xffffff, Integer.parseInt(colour.substring(1), 16), opacity), 12, "", Marker.NONE);
    }

    /** The pen of one of several unrelated series. */
    public static Pen distinct(int index) {
        return new Pen(DISTINCT.get(index % COUNT), 1.8, "", MARKERS.get(index % MARKERS.size()));
    }

    /** The pen of one of at most {@link #COUNT} series in rising order, from cold to warm. */
    public static Pen ordered(int index, int count) {
        int shade = count == 1 ? 1 : (int) Math.round(index * (COUNT - 1.0) / (count - 1));
        return new Pen(ORDERED.get(shade), 1.8, "", MARKERS.get(index % MARKERS.size()));
    }

    /** A plain line of this colour. */
    public Pen line(double lineWidth) {
        return new Pen(colour, lineWidth, "", Marker.NONE);
    }

    public Pen dashed() {
        return new Pen(colour, 1.5, "7 4", Marker.NONE);
    }

    public Pen dotted() {
        return new Pen(colour, 1.8, "2 3", Marker.NONE);
    }

    public Pen coloured(Pen other) {
        return new Pen(other.colour, width, dashes, marker);
    }

    /** A marker of this colour, without a line. */
    public Pen only(Marker shape) {
        return new Pen(colour, 0, "", shape);
    }
}
