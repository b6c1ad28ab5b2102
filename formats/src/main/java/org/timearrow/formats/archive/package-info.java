/** Readers of containers whose content is unpacked and handed to other readers. Start with {@link org.timearrow.formats.archive.Unpacked}. */
package org.timearrow.formats.archive;
