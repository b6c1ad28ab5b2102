/** The tables of measured data beside the results: its molecules, and on request its samples and dwells. */
package org.timearrow.runner.export;
