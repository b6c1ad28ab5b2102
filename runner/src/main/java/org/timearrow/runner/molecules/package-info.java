/** The molecules of measured data one by one: what was kept of each, and its share of the arrow of time. */
package org.timearrow.runner.molecules;
