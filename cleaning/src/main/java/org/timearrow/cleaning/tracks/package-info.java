/**
 * What moves a particle from outside. {@link org.timearrow.cleaning.tracks.StageCleaner} deals with a stage that tracks
 * share, and {@link org.timearrow.cleaning.tracks.DraggingCleaner} with a trap that drags a bead.
 */
package org.timearrow.cleaning.tracks;
