/** Dwell times and transitions of the state paths, and how well the fitted model reproduces them. */
package org.timearrow.report.kinetics;
