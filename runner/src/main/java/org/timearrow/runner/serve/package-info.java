/**
 * The long-lived process behind the Python package. Start at {@link org.timearrow.runner.serve.CommandServer}.
 */
package org.timearrow.runner.serve;
