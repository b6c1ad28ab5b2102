/**
 * Scenarios as written, in YAML or as options, with the place of every key for messages. Start at
 * {@link org.timearrow.runner.scenario.Scenario}.
 */
package org.timearrow.runner.scenario;
