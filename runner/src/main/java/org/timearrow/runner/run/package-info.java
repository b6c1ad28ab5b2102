/**
 * The order of the stages, and their wiring. Start at
 * {@link org.timearrow.runner.run.Run}.
 */
package org.timearrow.runner.run;
