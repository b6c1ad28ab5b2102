package org.timearrow.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.photon.Gate;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;

/** One photon_data group of a Photon-HDF5 file: the photons of one excitation spot. */
final class Spot implements PhotonSource {
    private static final String SPECS = "measurement_specs/";

    private final Hdf5File file;
    private final String part;
    private final Dataset timestamps;
    private final Optional<Dataset> detectors;
    private final Optional<Dataset> nanotimes;
    private final long size;
    private final BitSet markers = new BitSet();
    private final Map<Integer, Integer> delays = new HashMap<>();
    private final Setup setup;

    Spot(Hdf5File file, Group root, Group group, List<List<Integer>> colours) {
        this.file = file;
        part = group.getName().replace("photon_data", "").replaceFirst(".+", "spot $0");
        timestamps = Hdf5File.dataset(group, "timestamps")
                .orElseThrow(() -> invalid(group.getPath() + "timestamps is missing"));
        detectors = Hdf5File.dataset(group, "detectors");
        nanotimes = Hdf5File.dataset(group, "nanotimes");
        size = new Hdf5Numbers(timestamps).size();
        for (Dataset vector : Stream.concat(
                        Stream.of(timestamps), Stream.concat(detectors.stream(), nanotimes.stream()))
                .toList()) {
            if (vector.getDimensions().length != 1 || new Hdf5Numbers(vector).size() != size) {
                throw invalid(
                        vector.getPath() + " is not a vector with one number for each of " + size + " timestamps");
            }
        }
        numbered(group, "non_photon_id").forEach(ids -> ids.forEach(markers::set));
        List<Double> ids = Hdf5File.numbers(root, "setup/detectors/id");
        List<Double> offsets = Hdf5File.numbers(root, "setup/detectors/tcspc_offset");
        for (int i = 0; i < Math.min(ids.size(), offsets.size()); i++) {
            delays.put(ids.get(i).intValue(), offsets.get(i).intValue());
        }
        setup = setup(root, group, colours);
    }

    private static InputException invalid(String problem) {
        return new InputException(problem, "write the file again as valid Photon-HDF5");
    }

    /** The detectors in the fields NAME1, NAME2, ... of a spot's description of its detectors. */
    static List<List<Integer>> numbered(Group group, String name) {
        List<List<Integer>> fields = new ArrayList<>();
        while (true) {
            List<Double> ids = Hdf5File.numbers(group, SPECS + "detectors_specs/" + name + (fields.size() + 1));
            if (ids.isEmpty()) {
                return fields;
            }
            if (!ids.stream().allMatch(PhotonBlock::isDetector)) {
                throw invalid(name + (fields.size() + 1) + " does not hold detector numbers");
            }
            fields.add(ids.stream().map(Double::intValue).toList());
        }
    }

    private Setup setup(Group root, Group group, List<List<Integer>> colours) {
        double tick = first(group, "timestamps_specs/timestamps_unit");
        String type = Hdf5File.dataset(group, SPECS + "measurement_type")
                .map(text -> String.valueOf(text.getData()))
                .orElse("");
        double period = type.contains("nsALEX") ? 0 : first(group, SPECS + "alex_period");
        List<Double> windows = Stream.of("alex_excitation_period1", "alex_period_donor")
                .flatMap(name -> Hdf5File.numbers(group, SPECS + name).stream())
                .toList();
        if (!(tick >= 0 && tick < 1e6 && period >= 0) || windows.size() % 2 != 0 || windows.contains(Double.NaN)) {
            throw invalid("the unit of the timestamps or the description of the alternation is invalid");
        }
        boolean alternates = period > 0
                || type.contains("ALEX")
                || type.contains("PAX")
                || (type.isEmpty() && first(root, "setup/modulated_excitation") == 1)
                || Hdf5File.find(group, SPECS + "alex_excitation_period2").isPresent()
                || Hdf5File.numbers(root, "setup/excitation_alternated").contains(1.0);
        boolean gated = period > 0 || (nanotimes.isPresent() && !windows.isEmpty());
        return new Setup(
                tick > 0 ? OptionalDouble.of(tick) : OptionalDouble.empty(),
                colours,
                gated ? Optional.of(new Gate(period, first(group, SPECS + "alex_offset"), windows)) : Optional.empty(),
                alternates,
                nanotimes.isPresent() ? (int) first(group, "nanotimes_specs/tcspc_num_bins") : 0);
    }

    private static double first(Group group, String path) {
        return Hdf5File.numbers(group, path).stream().findFirst().orElse(0.0);
    }

    boolean isEmpty() {
        return size == 0;
    }

    @Override
    public Path file() {
        return file.file();
    }

    @Override
    public String part() {
        return part;
    }

    @Override
    public Setup setup() {
        return setup;
    }

    @Override
    public String place(long mark) {
        return file() + ", " + timestamps.getPath() + "[" + mark + "]";
    }

    @Override
    public Cursor open(Position from) throws IOException {
        return file.attempt(root -> new Pass(from.offset()));
    }

    private final class Pass implements Cursor {
        private final Hdf5Numbers times = new Hdf5Numbers(timestamps);
        private final @Nullable Hdf5Numbers ids =
                detectors.map(Hdf5Numbers::new).orElse(null);
        private final @Nullable Hdf5Numbers phases =
                nanotimes.map(Hdf5Numbers::new).orElse(null);
        private long index;

        Pass(long index) {
            this.index = index;
        }

        @Override
        public Position position() {
            return new Position(index, 0);
        }

        @Override
        public void fill(PhotonBlock block) throws IOException {
            index = file.attempt(root -> {
                long next = index;
                while (next < size && !block.isFull()) {
                    add(next++, block);
                }
                return next;
            });
        }

        private void add(long at, PhotonBlock block) {
            double id = ids == null ? 0 : ids.real(at);
            if (!PhotonBlock.isDetector(id)) {
                throw invalid("the detector " + Account.brief(id) + " is not a small whole number")
                        .at(place(at));
            }
            int detector = (int) id;
            if (markers.get(detector)) {
                return;
            }
            int nanotime = phases == null ? 0 : (int) phases.whole(at) - delays.getOrDefault(detector, 0);
            if (times.isWhole()) {
                block.add(times.whole(at), detector, nanotime, at);
            } else {
                block.addRow(times.real(at), detector, nanotime, at);
            }
        }

        @Override
        public void close() {}
    }
}
