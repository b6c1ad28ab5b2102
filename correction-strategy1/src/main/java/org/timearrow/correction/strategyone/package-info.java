/**
 * The estimator {@code strategy1}: its parameters, the steps from pair counts to rates, and their wording as an
 * estimate. Start at {@link org.timearrow.correction.strategyone.Correction}. The packages {@code count} and {@code
 * fit} both build on {@code model}.
 */
package org.timearrow.correction.strategyone;
