/**
 * The command line as a library, and the results that it returns. Start at {@link org.timearrow.runner.Timearrow}.
 */
package org.timearrow.runner;
