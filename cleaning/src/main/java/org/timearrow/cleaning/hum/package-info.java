/**
 * Mains hum. Start at {@link org.timearrow.cleaning.hum.HumCleaner}: {@code LineSearch} finds the mains in the spectrum,
 * {@code HumFit} fits its harmonics in one window, and {@code QuietTrace} subtracts them as it is read.
 */
package org.timearrow.cleaning.hum;
