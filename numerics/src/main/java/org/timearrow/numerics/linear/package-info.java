/**
 * Small dense matrices as arrays of rows, and what follows from the generator of a Markov chain or a linear diffusion.
 * Start at {@link org.timearrow.numerics.linear.Generators}.
 *
 * @since 0.2
 */
package org.timearrow.numerics.linear;
