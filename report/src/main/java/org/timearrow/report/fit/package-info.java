/**
 * Pictures of what an estimator fitted or chose, drawn from its details. Start at
 * {@link org.timearrow.report.fit.NetworkCharts}.
 */
package org.timearrow.report.fit;
