/**
 * The stages read and clean: from the data keys of a scenario to a recording fit for estimators. Start at
 * {@link org.timearrow.runner.data.Measurements}.
 */
package org.timearrow.runner.data;
