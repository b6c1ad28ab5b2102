package org.timearrow.runner.slurm;

import java.util.List;

/**
 * What to ask of the cluster.
 *
 * @param sbatchOptions such as "--partition=short"
 * @param maxTasks the most tasks in the array, if the cluster's own limit is not lower
 * @param threads the cores of each task
 * @param worker the command that computes part of a scenario, up to its arguments
 */
public record SlurmRequest(List<String> sbatchOptions, int maxTasks, int threads, List<String> worker) {}
