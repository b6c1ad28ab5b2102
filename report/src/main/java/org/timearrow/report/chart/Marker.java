package org.timearrow.report.chart;

/** The shape that marks a point. */
public enum Marker {
    NONE(""),
    CIRCLE("m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z"),
    SPECK("m-1.7 0a1.7 1.7 0 1 0 3.4 0a1.7 1.7 0 1 0-3.4 0z"),
    SQUARE("m-3.5-3.5h7v7h-7z"),
    DIAMOND("m0-4.8l4.8 4.8-4.8 4.8-4.8-4.8z"),
    PENTAGON("m0-4.6l4.4 3.2-1.7 5.1h-5.4l-1.7-5.1z"),
    RING("m-9 0a9 9 0 1 0 18 0a9 9 0 1 0-18 0zm1 0a8 8 0 1 1 16 0a8 8 0 1 1-16 0z"),
    CROSS("m-3.5-3.5l7 7m0-7l-7 7"),
    UP("m0-5l5 8h-10z"),
    DOWN("m0 5l5-8h-10z"),
    LEFT("m-5 0l8 5v-10z"),
    RIGHT("m5 0l-8 5v-10z");

    private final String outline;

    Marker(String outline) {
        this.outline = outline;
    }

    /** The SVG path of the shape around a point. */
    String at(double x, double y) {
        return "M" + Canvas.point(x, y) + outline;
    }
}
