/**
 * SVG plots and diagrams that know nothing of entropy. Start at {@link org.timearrow.report.chart.Plot}.
 */
package org.timearrow.report.chart;
