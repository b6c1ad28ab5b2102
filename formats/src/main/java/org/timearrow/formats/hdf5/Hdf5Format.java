package org.timearrow.formats.hdf5;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.timearrow.api.file.Match;
import org.timearrow.formats.array.Array;
import org.timearrow.formats.array.ArrayFormat;
import org.timearrow.formats.file.FileBytes;

/** Any HDF5 file as named arrays, and so MATLAB 7.3, NetCDF-4 and LUMICKS Bluelake. */
public final class Hdf5Format extends ArrayFormat {
    /** For the service loader. */
    public Hdf5Format() {}

    @Override
    public String id() {
        return "hdf5";
    }

    @Override
    public String description() {
        return "Arrays in HDF5, as in MATLAB 7.3, NetCDF-4 and Bluelake files";
    }

    @Override
    public Match match(Path file) throws IOException {
        return Hdf5File.isHdf5(file)
                        || FileBytes.head(file, 10).equals("MATLAB 7.3")
                        || FileBytes.extension(file).matches("h5|hdf5")
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    protected List<Array> arrays(Path path, Set<String> passedOver) throws IOException {
        Hdf5File file = new Hdf5File(path);
        boolean matlab = FileBytes.head(path, 6).equals("MATLAB");
        return file.attempt(root -> new Hdf5Tree(file, matlab, passedOver).arrays(root));
    }
}
