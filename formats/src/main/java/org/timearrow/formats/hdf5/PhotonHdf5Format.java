package org.timearrow.formats.hdf5;

import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.photon.PhotonFormat;
import org.timearrow.formats.photon.PhotonSource;

/** Photon-HDF5 of versions 0.3 to 0.5, with one spot or many. It also answers for HDF5 files of no known kind. */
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

    static boolean isHdf5(Path file) throws IOException {
        return FileBytes.head(file, 4).equals("\u0089HDF");
    }

    @Override
    public Match match(Path file) throws IOException {
        return isHdf5(file) || FileBytes.extension(file).matches("h5|hdf5") ? Match.LIKELY : Match.NO;
    }

    @Override
    protected List<PhotonSource> sources(Path path, Account account) throws IOException {
        Hdf5File file = new Hdf5File(path);
        return file.attempt(root -> {
            List<Group> groups = Hdf5File.children(root).entrySet().stream()
                    .filter(child -> child.getKey().matches("photon_data\\d*") && child.getValue() instanceof Group)
                    .map(child -> (Group) child.getValue())
                    .toList();
            List<List<Integer>> colours = colours(groups);
            List<PhotonSource> spots = groups.stream()
                    .map(group -> new Spot(file, root, group, colours))
                    .filter(spot -> !spot.isEmpty())
                    .map(PhotonSource.class::cast)
                    .toList();
            if (spots.isEmpty()) {
                throw new InputException(
                        groups.isEmpty()
                                ? "this HDF5 file is neither Photon-HDF5 nor SMD"
                                : "the file holds no photons",
                        "export the data as one of those, as a text table or as a NumPy array");
            }
            return spots;
        });
    }

    /** The detectors of each spectral channel in all spots. With fewer than two channels, detectors tell more. */
    private static List<List<Integer>> colours(List<Group> spots) {
        Map<Integer, Set<Integer>> colours = new TreeMap<>();
        for (Group spot : spots) {
            List<List<Integer>> channels = Spot.numbered(spot, "spectral_ch");
            for (int i = 0; i < channels.size(); i++) {
                colours.computeIfAbsent(i, channel -> new TreeSet<>()).addAll(channels.get(i));
            }
        }
        return colours.size() < 2
                ? List.of()
                : colours.values().stream().map(List::copyOf).toList();
    }
}
