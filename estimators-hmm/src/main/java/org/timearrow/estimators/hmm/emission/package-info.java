/**
 * How hidden states show in each kind of data: signals, symbols, photons and dwells. Start at {@link
 * org.timearrow.estimators.hmm.emission.EmissionModel}.
 */
package org.timearrow.estimators.hmm.emission;
