package org.timearrow.report.chart;

/**
 * An estimate to draw. What is missing is NaN.
 *
 * @param at its place along the other axis
 * @param hint what the pointer shows on it
 */
public record Dot(double at, double value, double low, double high, boolean unreliable, String hint) {
    public boolean isMissing() {
        return Double.isNaN(value);
    }
}
