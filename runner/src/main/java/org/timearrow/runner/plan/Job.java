package org.timearrow.runner.plan;

import org.timearrow.api.Estimator;

/**
 * One estimate to compute.
 *
 * @param key a hash of everything that determines the estimate, under which it is stored
 */
public record Job(String key, DataSource source, Choice<Estimator> estimator) {}
