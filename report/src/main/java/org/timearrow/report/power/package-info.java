/**
 * The sections of the report on a planned experiment. Start at {@link org.timearrow.report.power.PlanSections}.
 */
package org.timearrow.report.power;
