/**
 * The stage estimate: computes jobs on threads and stores each, so that an interrupted run goes on. Start at
 * {@link org.timearrow.runner.estimation.EstimateStage}.
 */
package org.timearrow.runner.estimation;
