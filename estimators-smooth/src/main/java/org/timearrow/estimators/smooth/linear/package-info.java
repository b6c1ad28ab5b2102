/** The critic for many signals, or for signals that change sign with time: the log-likelihood ratio of a Gaussian step
 * and its reverse. Start with {@link org.timearrow.estimators.smooth.linear.LinearSearch}. */
package org.timearrow.estimators.smooth.linear;
