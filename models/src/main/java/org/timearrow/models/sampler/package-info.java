/**
 * Samplers: how an instrument turns a path into frames or photons. Start at
 * {@link org.timearrow.models.sampler.StrobeSampler}.
 */
package org.timearrow.models.sampler;
