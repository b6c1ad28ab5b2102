/**
 * The stage judge: from the estimates of measured data to one finding. Start at
 * {@link org.timearrow.runner.verdict.JudgeStage}.
 */
package org.timearrow.runner.verdict;
