/**
 * What a file format is asked and what it answers: the options for reading, the match and the result. Start at {@link
 * org.timearrow.api.file.Reading}.
 */
package org.timearrow.api.file;
