/**
 * Plain-text numbers, shared with the runner so that page and terminal agree. Start at
 * {@link org.timearrow.report.text.Rounding}.
 */
package org.timearrow.report.text;
