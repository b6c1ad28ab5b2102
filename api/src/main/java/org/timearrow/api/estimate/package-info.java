/**
 * What an estimator is told and what it returns, and the single pass that counting estimators share. Start at {@link
 * org.timearrow.api.estimate.Estimate}.
 */
package org.timearrow.api.estimate;
