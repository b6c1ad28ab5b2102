/**
 * Lower bounds from held-out data, and the nearly independent units from which every error is taken. Start with {@link
 * org.timearrow.numerics.heldout.CrossFittedEstimator}; {@link org.timearrow.numerics.heldout.CrossFitting} is the
 * driver behind it.
 *
 * @since 0.2
 */
package org.timearrow.numerics.heldout;
