/**
 * Finds the providers, built in or dropped into a folder, and isolates the latter. Start at
 * {@link org.timearrow.runner.plugin.Catalog}.
 */
package org.timearrow.runner.plugin;
