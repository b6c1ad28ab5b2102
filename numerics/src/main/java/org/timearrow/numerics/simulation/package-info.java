/**
 * Joins a model, a sampler and a noise channel into a recording. Only the runner and the tests may use it. Start at
 * {@link org.timearrow.numerics.simulation.Simulation}.
 */
package org.timearrow.numerics.simulation;
