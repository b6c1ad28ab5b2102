/**
 * The evidence for an arrow of time: an exact test on the directions of independent units, scale by scale, and the
 * comparison with a control. Start with {@link org.timearrow.runner.arrow.ArrowScan}.
 */
package org.timearrow.runner.arrow;
