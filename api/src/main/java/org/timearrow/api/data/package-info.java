/**
 * Recordings: traces that are streamed in chunks, and the layout that says what their samples mean. Start at {@link
 * org.timearrow.api.data.Recording}.
 */
package org.timearrow.api.data;
