/**
 * The stage publish, and every other form in which results and traces leave the program. Start at
 * {@link org.timearrow.runner.output.PublishStage}.
 */
package org.timearrow.runner.output;
