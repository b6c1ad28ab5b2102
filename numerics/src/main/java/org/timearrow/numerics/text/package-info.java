/**
 * The wording of numbers in warnings, so that all providers write them alike. Start at {@link
 * org.timearrow.numerics.text.Figures}.
 *
 * @since 0.2
 */
package org.timearrow.numerics.text;
