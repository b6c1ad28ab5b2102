/**
 * The interfaces that a plug-in implements, with their parameters, settings and values. Start at {@link
 * org.timearrow.api.Provider}.
 */
package org.timearrow.api;
