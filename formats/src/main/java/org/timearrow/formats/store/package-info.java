/** Columns of numbers in memory, stored or computed, and traces that are views of them. Start with {@link org.timearrow.formats.store.Column}. */
package org.timearrow.formats.store;
