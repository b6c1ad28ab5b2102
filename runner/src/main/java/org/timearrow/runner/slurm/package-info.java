/**
 * Computes jobs on a cluster, through the commands of Slurm. Start at
 * {@link org.timearrow.runner.slurm.SlurmExecution}.
 */
package org.timearrow.runner.slurm;
