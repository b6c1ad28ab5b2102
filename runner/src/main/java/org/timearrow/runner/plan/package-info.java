/**
 * Checks a scenario against the installed providers and expands it into jobs. Start at
 * {@link org.timearrow.runner.plan.Planner}.
 */
package org.timearrow.runner.plan;
