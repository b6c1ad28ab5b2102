package org.timearrow.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;

/** Provides a reader for one family of lab files. */
public interface TraceFormat extends Provider {
    /** How sure this format is that the file is its own, judged cheaply from the name and the first bytes. */
    Match match(Path file) throws IOException;

    /**
     * Whether its files are passed over, by name, in a folder that also holds data of a format that does not give way. So an
     * archive or a program's own file does not disturb the tables that were taken from it.
     *
     * @since 0.2
     */
    default boolean givesWay() {
        return false;
    }

    /**
     * Reads files that belong to one experiment. They come together so that every guess, and the numbering of the
     * symbols, is the same for all of them.
     *
     * @throws InputException if a file is malformed, or a guess would change the answer and no option settles it
     */
    Reading read(List<Path> files, ReadOptions options, Settings settings) throws IOException;
}
