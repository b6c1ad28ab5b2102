/**
 * Recordings that a Java program holds, in the place of files. Start at
 * {@link org.timearrow.runner.memory.MemoryFormat}.
 */
package org.timearrow.runner.memory;
