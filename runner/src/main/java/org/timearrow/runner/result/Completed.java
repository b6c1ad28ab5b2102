package org.timearrow.runner.result;

import org.timearrow.runner.Results;

/**
 * A run of any kind whose files are written.
 *
 * @param summary what the command line prints
 * @param hasFailures whether some part of it gave no result
 */
public record Completed(Results results, String summary, boolean hasFailures) {}
