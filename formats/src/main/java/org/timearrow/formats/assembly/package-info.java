/** Turns columns with known roles into one recording: order, time step, units, states and gaps. Start with {@link org.timearrow.formats.assembly.Sheets}. */
package org.timearrow.formats.assembly;
