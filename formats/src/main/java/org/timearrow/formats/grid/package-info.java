/** Tables in memory, which readers of containers hand over to be read like text tables. Start with {@link org.timearrow.formats.grid.Grids}. */
package org.timearrow.formats.grid;
