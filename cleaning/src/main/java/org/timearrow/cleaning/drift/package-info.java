/** Recordings that are not stationary. Start at {@link org.timearrow.cleaning.drift.Drift}, which joins a test across traces with one within each. */
package org.timearrow.cleaning.drift;
