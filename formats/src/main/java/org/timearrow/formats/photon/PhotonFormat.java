package org.timearrow.formats.photon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;

/** A format that holds nothing but photons. */
public abstract class PhotonFormat extends LabFormat {
    /** For subclasses. */
    protected PhotonFormat() {}

    /** The independent streams of photons in a file; at least one. */
    protected abstract List<PhotonSource> sources(Path file, ReadRequest request) throws IOException;

    @Override
    public List<Parameter<?>> parameters() {
        return Photons.PARAMETERS;
    }

    @Override
    protected final Reading read(List<Path> files, ReadRequest request) throws IOException {
        List<PhotonSource> sources = new ArrayList<>();
        for (Path file : files) {
            sources.addAll(sources(file, request));
        }
        return Photons.read(sources, request);
    }
}
