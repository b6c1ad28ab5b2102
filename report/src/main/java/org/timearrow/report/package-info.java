/**
 * The HTML page of a finished run. Start at {@link org.timearrow.report.Report}, which lists the sections in order; each
 * group of sections has a package below this one.
 */
package org.timearrow.report;
