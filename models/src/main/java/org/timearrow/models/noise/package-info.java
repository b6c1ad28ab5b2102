/**
 * Noise channels: the errors that are added to clean samples. Start at
 * {@link org.timearrow.models.noise.RingNoise}.
 */
package org.timearrow.models.noise;
