/** Turns streams of photons from any format into traces: colours, laser alternation and gaps. Start with {@link org.timearrow.formats.photon.Photons}. */
package org.timearrow.formats.photon;
