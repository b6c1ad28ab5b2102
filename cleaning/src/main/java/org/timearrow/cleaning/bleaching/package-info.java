/** Dark dyes in FRET traces. Start at {@link org.timearrow.cleaning.bleaching.Bleaching}, which decides what to cut; {@code Darkness} holds the signs that it goes by. */
package org.timearrow.cleaning.bleaching;
