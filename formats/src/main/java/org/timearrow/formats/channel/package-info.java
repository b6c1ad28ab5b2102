/** Readers of the binary files of single-channel recording. Start with {@link org.timearrow.formats.channel.AbfFormat}. */
package org.timearrow.formats.channel;
