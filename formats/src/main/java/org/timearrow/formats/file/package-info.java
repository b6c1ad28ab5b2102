/** What every reader shares: the bytes of a file, the user's request and the account of the reading. Start with {@link org.timearrow.formats.file.LabFormat}. */
package org.timearrow.formats.file;
