package org.timearrow.runner.report.chart;

import org.timearrow.runner.report.markup.Tag;

/** A finished SVG image, which needs nothing from the page around it. */
public record Chart(String title, Tag svg) {}
