package org.timearrow.runner.molecules;

import java.nio.file.Path;
import java.util.Optional;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;

/** What tells one molecule from another. */
record MoleculeKey(Optional<Path> file, String name) {
    static MoleculeKey of(Trace trace) {
        TraceOrigin origin = trace.origin();
        return new MoleculeKey(origin.file(), origin.molecule());
    }
}
