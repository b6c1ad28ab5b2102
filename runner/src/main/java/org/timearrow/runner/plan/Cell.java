package org.timearrow.runner.plan;

import org.timearrow.api.Value;
import org.timearrow.runner.scenario.Node;

/**
 * One combination of a scenario's cases and swept values.
 *
 * @param values what sets it apart, by key
 * @param root the scenario with those values put in
 */
public record Cell(Value.Mapping values, Node.Table root) {}
