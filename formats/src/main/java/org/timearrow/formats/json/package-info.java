/** Readers of JSON documents. Start with {@link org.timearrow.formats.json.SmdJsonFormat}. */
package org.timearrow.formats.json;
