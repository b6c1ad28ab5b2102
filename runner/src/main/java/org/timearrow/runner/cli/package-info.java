/**
 * The commands and their options; nothing else prints. Start at
 * {@link org.timearrow.runner.cli.Main}.
 */
package org.timearrow.runner.cli;
