/**
 * Seeds for independent streams, and fast exact draws from discrete distributions. Nothing here holds a generator.
 * Start at {@link org.timearrow.numerics.random.Seeds}.
 *
 * @since 0.2
 */
package org.timearrow.numerics.random;
