/**
 * The sections on the verdict and on what else could explain it. Start at
 * {@link org.timearrow.report.verdict.VerdictCard}.
 */
package org.timearrow.report.verdict;
