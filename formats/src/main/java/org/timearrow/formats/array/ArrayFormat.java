package org.timearrow.formats.array;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.timearrow.api.Parameter;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grids;

/** A format whose files hold named arrays of numbers. */
abstract class ArrayFormat extends LabFormat {
    abstract List<Array> arrays(Path file) throws IOException;

    @Override
    public final List<Parameter<?>> parameters() {
        return Stream.concat(Stream.of(Workspace.VARIABLE), Grids.PARAMETERS.stream())
                .toList();
    }

    @Override
    protected final Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            Workspace workspace = new Workspace(file, arrays(file), request);
            grids.add(file, workspace.grids(), workspace.stated());
        }
        return grids.assemble();
    }
}
