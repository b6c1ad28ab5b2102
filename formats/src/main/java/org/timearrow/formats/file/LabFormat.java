package org.timearrow.formats.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;

/** A built-in format: it keeps an account of its reading, and refuses files that the heap cannot hold. */
public abstract class LabFormat implements TraceFormat {
    /** For subclasses. */
    protected LabFormat() {}

    /** Reads at least one file. */
    protected abstract Reading read(List<Path> files, ReadRequest request) throws IOException;

    @Override
    public final Reading read(List<Path> files, ReadOptions options, Settings settings) throws IOException {
        if (files.isEmpty()) {
            throw new InputException("there is no file to read", "name at least one");
        }
        try {
            return read(files, new ReadRequest(options, settings, new Account()));
        } catch (OutOfMemoryError e) {
            // All that was allocated belongs to the abandoned reading, so the heap is free again here.
            throw new InputException(
                            "the data does not fit in the "
                                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB that Java may use",
                            "allow more, for example with JAVA_OPTS=-Xmx8g, unless the file is damaged")
                    .at(files.get(0) + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : ""));
        }
    }
}
