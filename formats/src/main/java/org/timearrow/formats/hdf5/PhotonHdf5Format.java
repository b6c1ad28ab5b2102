package org.timearrow.formats.hdf5;

import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.photon.PhotonFormat;
import org.timearrow.formats.photon.PhotonSource;

/** Photon-HDF5 of versions 0.3 to 0.5, with one spot or many.  */
public final class PhotonHdf5Format extends PhotonFormat {
    /** For the service loader. */
    public PhotonHdf5Format() {}

    @Override
    public String id() {
        return "photon-hdf5";
    }

    @Override
    public String description() {
        return "Photon-HDF5 files, with their colours and laser alternation";
    }

    @Override
    public Match match(Path file) throws IOException {
        try {
            return Hdf5File.isHdf5(file)
                            && new Hdf5File(file).attempt(root -> !spots(root).isEmpty())
                    ? Match.CERTAIN
                    : Match.NO;
        } catch (InputException damaged) {
            return Match.NO;
        }
    }

    @Override
    protected List<PhotonSource> sources(Path path, ReadRequest request) throws IOException {
        Hdf5File file = new Hdf5File(path);
        return file.attempt(root -> {
            List<Group> groups = spots(root);
            List<PhotonSource> spots = groups.stream()
                    .map(group -> new Spot(file, root, group))
                    .filter(spot -> !spot.isEmpty())
                    .map(PhotonSource.class::cast)
                    .toList();
            if (spots.isEmpty()) {
                throw new InputException(
                        groups.isEmpty() ? "this HDF5 file is not Photon-HDF5" : "the file holds no photons",
                        groups.isEmpty() ? "leave out --set format" : "remove it, or record it again");
            }
            return spots;
        });
    }

    private static List<Group> spots(Group root) {
        return Hdf5File.children(root).entrySet().stream()
                .filter(child -> child.getKey().matches("photon_data\\d*") && child.getValue() instanceof Group)
                .map(child -> (Group) child.getValue())
                .toList();
    }
}
