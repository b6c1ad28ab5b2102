/**
 * The sections of the report on several conditions. Start at
 * {@link org.timearrow.report.comparison.ComparisonSections}.
 */
package org.timearrow.report.comparison;
