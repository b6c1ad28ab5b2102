/**
 * Contract tests that the author of a plug-in inherits, one for each interface. Start at
 * {@link org.timearrow.testkit.EstimatorContract}.
 */
package org.timearrow.testkit;
