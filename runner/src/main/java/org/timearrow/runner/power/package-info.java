/**
 * The command {@code plan}: the chance of detection, from simulated experiments that are each judged like measured data.
 * Start at {@link org.timearrow.runner.power.PowerPlanner}.
 */
package org.timearrow.runner.power;
