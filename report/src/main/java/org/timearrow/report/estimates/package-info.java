/**
 * Charts and tables of the estimates across cells and replicates. Start at
 * {@link org.timearrow.report.estimates.Summary}, which all of them show.
 */
package org.timearrow.report.estimates;
