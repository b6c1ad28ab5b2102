/** Readers of delimited text, and the search for its header. Start with {@link org.timearrow.formats.table.TableFormat}. */
package org.timearrow.formats.table;
