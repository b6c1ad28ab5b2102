/** Lines, fields and numbers of text in any encoding and dialect. Start with {@link org.timearrow.formats.text.Lines}. */
package org.timearrow.formats.text;
