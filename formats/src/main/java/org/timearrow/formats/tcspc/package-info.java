/** Readers of the raw records of photon-counting cards. Start with {@link org.timearrow.formats.tcspc.RecordFile}. */
package org.timearrow.formats.tcspc;
