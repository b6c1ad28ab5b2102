/**
 * Simulated experiments: hidden dynamics, their sampling and noise, and the laws that give values for infinite data.
 * Start at {@link org.timearrow.api.process.Dynamics}.
 */
package org.timearrow.api.process;
