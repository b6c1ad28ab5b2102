/**
 * Models: the dynamics of a molecule, with its true entropy production. Start at
 * {@link org.timearrow.models.process.RingModel}.
 */
package org.timearrow.models.process;
