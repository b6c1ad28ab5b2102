/**
 * JSON, hashes and the wording of messages; it uses no other package of the runner. Start at
 * {@link org.timearrow.runner.text.Json}.
 */
package org.timearrow.runner.text;
