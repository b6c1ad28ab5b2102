/**
 * Molecules that appear twice. Start at {@link org.timearrow.cleaning.twins.TwinCleaner}; {@code ExactCopies} and
 * {@code NoisyCopies} are its two searches.
 */
package org.timearrow.cleaning.twins;
