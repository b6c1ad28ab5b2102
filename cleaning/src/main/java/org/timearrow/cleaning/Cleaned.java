package org.timearrow.cleaning;

import java.util.List;
import org.timearrow.api.data.Recording;

/**
 * A measured recording made ready for the estimators.
 *
 * @param recording what is left, which may be no trace at all
 * @param notes what was done, in plain sentences
 * @param obstacles arrows of time that were found, need not be the molecule's and could not be removed
 */
public record Cleaned(Recording recording, List<String> notes, List<String> obstacles) {
    /** Copies the lists. */
    public Cleaned {
        notes = List.copyOf(notes);
        obstacles = List.copyOf(obstacles);
    }
}
