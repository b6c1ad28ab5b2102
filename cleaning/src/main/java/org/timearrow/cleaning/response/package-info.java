/**
 * A cautious guess at how long the instrument remembers, from the data alone. Start with {@link
 * org.timearrow.cleaning.response.ResponseCleaner}.
 */
package org.timearrow.cleaning.response;
