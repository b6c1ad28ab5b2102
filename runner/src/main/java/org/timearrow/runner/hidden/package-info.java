/** Driving that looks the same backwards. Without inertia, a process at equilibrium can be neither regular nor
 * persistent. Start with {@link org.timearrow.runner.hidden.HiddenEvidence}. */
package org.timearrow.runner.hidden;
