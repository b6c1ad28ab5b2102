/**
 * Pictures of the recording itself. Start at {@link org.timearrow.report.data.TraceCharts}.
 */
package org.timearrow.report.data;
