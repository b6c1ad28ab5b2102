package org.timearrow.report.chart;

import org.timearrow.report.markup.Tag;

/** A finished SVG image, which needs nothing from the page around it. */
public record Chart(String title, Tag svg) {}
