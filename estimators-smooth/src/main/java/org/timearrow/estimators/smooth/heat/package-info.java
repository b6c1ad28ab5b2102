/** The heat that a known force dissipates. */
package org.timearrow.estimators.smooth.heat;
