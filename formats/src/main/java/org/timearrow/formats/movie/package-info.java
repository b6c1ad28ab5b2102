/** Readers of the files in which programs keep the traces and tracks that they found in a movie. Start with {@link org.timearrow.formats.movie.TracesFormat}. */
package org.timearrow.formats.movie;
