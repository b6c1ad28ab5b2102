/**
 * Ready-made dynamics for a {@link org.timearrow.api.Model} to return. Start at {@link
 * org.timearrow.numerics.process.MarkovJumps}.
 *
 * @since 0.2
 */
package org.timearrow.numerics.process;
