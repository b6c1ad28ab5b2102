/**
 * The output folder: the names in it, its lock, and files that are replaced whole. Start at
 * {@link org.timearrow.runner.folder.OutputFolder}.
 */
package org.timearrow.runner.folder;
