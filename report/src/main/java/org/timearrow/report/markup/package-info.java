/**
 * HTML elements, tables and typeset numbers. Start at {@link org.timearrow.report.markup.Tag}, which escapes all text.
 */
package org.timearrow.report.markup;
