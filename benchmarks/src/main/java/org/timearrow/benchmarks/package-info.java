/**
 * Timing programs for benchmarks/kernels and benchmarks/compare. Start at
 * {@link org.timearrow.benchmarks.Kernel}.
 */
package org.timearrow.benchmarks;
