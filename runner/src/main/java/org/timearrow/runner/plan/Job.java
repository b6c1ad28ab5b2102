package org.timearrow.runner.plan;

import org.timearrow.api.Estimator;

/**
 * One estimate to compute.
 *
 * @param key a hash of everything that determines the estimate, under which it is stored
 */
public record Job(String key, DataSource source, Choice<Estimator> estimator) {

    /** Whether the estimator knows such data. A plug-in that is older than their kind would misread them. */
    public boolean isUnderstood() {
        try {
            return source.layout().map(estimator.provider()::understands).orElse(true);
        } catch (RuntimeException | LinkageError e) {
            return false;
        }
    }
}
