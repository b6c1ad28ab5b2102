/**
 * The parts of which every section is made: notes, lists, folds and figures. Start at
 * {@link org.timearrow.report.page.Section}.
 */
package org.timearrow.report.page;
