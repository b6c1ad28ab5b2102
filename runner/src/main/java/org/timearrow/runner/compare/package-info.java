/**
 * Several conditions of one experiment in one run: each is analysed as if alone, and then they are set side by side.
 * Start at {@link org.timearrow.runner.compare.ComparisonRun}.
 */
package org.timearrow.runner.compare;
