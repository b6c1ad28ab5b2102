/**
 * The values that a run ends with. Start at
 * {@link org.timearrow.runner.result.Outcome}.
 */
package org.timearrow.runner.result;
