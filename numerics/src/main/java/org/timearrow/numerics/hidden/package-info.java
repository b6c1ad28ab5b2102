/** A hidden Markov model that was fitted before: its state paths, and the data that it would produce. */
package org.timearrow.numerics.hidden;
