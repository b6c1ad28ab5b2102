/**
 * What the providers declare, as help text, Markdown and a JSON Schema. Start at
 * {@link org.timearrow.runner.reference.ProviderReference}.
 */
package org.timearrow.runner.reference;
