package org.timearrow.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.InputException;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.assembly.Stated;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.LabFormat;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.grid.Grid;
import org.timearrow.formats.grid.Grids;
import org.timearrow.formats.roles.Heading;
import org.timearrow.formats.store.Column;

/** The single-molecule dataset (SMD) in HDF5, as tMAVEN writes it: data/raw has the axes molecule, frame and colour. */
public final class SmdHdf5Format extends LabFormat {
    private static final String RAW = "data/raw";

    /** For the service loader. */
    public SmdHdf5Format() {}

    @Override
    public String id() {
        return "smd-hdf5";
    }

    @Override
    public String description() {
        return "Single-molecule datasets (SMD) in HDF5, as tMAVEN writes them";
    }

    @Override
    public Match match(Path file) throws IOException {
        try {
            boolean found = Hdf5File.isHdf5(file)
                    && new Hdf5File(file).attempt(root -> !datasets(root).isEmpty());
            return found ? Match.CERTAIN : Match.NO;
        } catch (InputException damaged) {
            return Match.NO;
        }
    }

    private static List<Group> datasets(Group root) {
        return Stream.concat(Stream.of(root), Hdf5File.children(root).values().stream())
                .filter(node -> node instanceof Group group
                        && Hdf5File.dataset(group, RAW).isPresent())
                .map(Group.class::cast)
                .toList();
    }

    @Override
    protected Reading read(List<Path> files, ReadRequest request) throws IOException {
        Grids grids = new Grids(request);
        for (Path file : files) {
            List<Grid> molecules = new Hdf5File(file).attempt(root -> {
                List<Group> datasets = datasets(root);
                if (datasets.size() > 1) {
                    request.account()
                            .warn(file + " holds " + datasets.size()
                                    + " datasets; all are read, though they may repeat molecules.");
                }
                return datasets.stream()
                        .flatMap(group -> molecules(file, group, request.account()).stream())
                        .toList();
            });
            grids.add(file, molecules, Stated.NOTHING);
        }
        return grids.assemble();
    }

    private static List<Grid> molecules(Path file, Group group, Account account) {
        Dataset raw = Hdf5File.dataset(group, RAW).orElseThrow();
        int[] shape = raw.getDimensions();
        Column values = Hdf5Numbers.all(raw);
        if (shape.length != 3 || values.size() == 0 || shape[2] > 100) {
            throw new InputException(
                    raw.getPath() + " of shape " + Arrays.toString(shape)
                            + " does not hold molecules, frames and colours",
                    "export the data again");
        }
        List<String> names = shape[2] == 2
                ? List.of("donor", "acceptor")
                : IntStream.rangeClosed(1, shape[2])
                        .mapToObj(colour -> "colour " + colour)
                        .toList();
        if (shape[2] == 2) {
            account.assume("The first colour is taken as the donor; --columns donor=2,acceptor=1 swaps them.");
        }
        List<Double> starts = Hdf5File.numbers(group, "tMAVEN/pre_list");
        List<Double> ends = Hdf5File.numbers(group, "tMAVEN/post_list");
        List<Grid> grids = new ArrayList<>();
        for (int molecule = 0; molecule < shape[0]; molecule++) {
            double start = starts.size() == shape[0] ? starts.get(molecule) : 0;
            double end = ends.size() == shape[0] ? ends.get(molecule) : shape[1];
            if (start > 0 || end < shape[1]) {
                account.assume(
                        "Frames outside the ranges chosen in tMAVEN are left out; reset the ranges there to keep them.");
            }
            int first = molecule * shape[1] * shape[2];
            grids.add(new Grid(
                    file,
                    group.getName() + " molecule " + molecule,
                    IntStream.range(0, shape[2])
                            .mapToObj(colour -> new Grid.Series(
                                    Heading.of(names.get(colour)),
                                    Column.of(
                                            shape[1],
                                            frame -> frame >= start && frame < end
                                                    ? values.get(first + frame * shape[2] + colour)
                                                    : Double.NaN)))
                            .toList()));
        }
        return grids;
    }
}
