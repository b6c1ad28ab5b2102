/**
 * The immutable values that the runner hands to the report, which sees nothing else of a run. Start at
 * {@link org.timearrow.report.content.ReportContent}.
 */
package org.timearrow.report.content;
