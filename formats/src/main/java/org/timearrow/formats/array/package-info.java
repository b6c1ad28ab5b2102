/** Readers of named arrays, and the search for the traces among them. Start with {@link org.timearrow.formats.array.ArrayFormat}. */
package org.timearrow.formats.array;
