/**
 * A recording as seen at a coarser time scale, beyond the reach of the instrument's memory. Every filter here treats a
 * trace and its reverse alike. Start with {@link org.timearrow.runner.scale.TimeScale}.
 */
package org.timearrow.runner.scale;
