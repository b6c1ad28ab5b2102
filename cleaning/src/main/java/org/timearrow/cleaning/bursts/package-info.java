/** Molecules that pass through a focus. Start at {@link org.timearrow.cleaning.bursts.Bursts}, which decides whether a stream is bursty; {@code BurstSearch} finds the bursts. */
package org.timearrow.cleaning.bursts;
