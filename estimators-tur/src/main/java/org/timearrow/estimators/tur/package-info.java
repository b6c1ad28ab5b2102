/**
 * The bound from the mean and variance of a current, by the thermodynamic uncertainty relation (Barato and Seifert,
 * 2015). Start at
 * {@link org.timearrow.estimators.tur.TurEstimator}.
 */
package org.timearrow.estimators.tur;
