package org.timearrow.formats.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.photon.Gate;
import org.timearrow.formats.photon.PhotonBlock;
import org.timearrow.formats.photon.PhotonSource;
import org.timearrow.formats.photon.Setup;
import org.timearrow.formats.store.Column;

/** One photon_data group of a Photon-HDF5 file: the photons of one excitation spot. */
final class Spot implements PhotonSource {
    private static final String SPECS = "measurement_specs/";

    private static final int PHOTONS_JUDGED = 20_000;

    private final Hdf5File file;
    private final String part;
    private final Dataset timestamps;
    private final Optional<Dataset> detectors;
    private final Optional<Dataset> nanotimes;
    private final long size;
    private final BitSet markers = new BitSet();
    private final Map<Integer, Integer> delays = new HashMap<>();
    private final @Nullable Pixels pixels;
    private final Setup setup;

    /** Detectors that are named by their coordinates in an array of pixels, numbered in the order of those. */
    private record Pixels(List<List<Double>> places, Column numbers) {
        static Pixels of(Dataset dataset) {
            Column all = Hdf5Numbers.all(dataset);
            int width = dataset.getDimensions()[1];
            int count = width == 0 ? 0 : all.size() / width;
            IntFunction<List<Double>> place = photon -> IntStream.range(0, width)
                    .mapToObj(axis -> all.get(photon * width + axis))
                    .toList();
            List<List<Double>> places = IntStream.range(0, count)
                    .mapToObj(place)
                    .distinct()
                    .limit(PhotonBlock.MOST_DETECTORS + 1)
                    .sorted((a, b) -> Arrays.compare(a.toArray(Double[]::new), b.toArray(Double[]::new)))
                    .toList();
            if (places.isEmpty() || places.size() > PhotonBlock.MOST_DETECTORS) {
                throw invalid("the number of pixels is not between 1 and the limit of " + PhotonBlock.MOST_DETECTORS);
            }
            Map<List<Double>, Integer> numbers = new HashMap<>();
            places.forEach(own -> numbers.put(own, numbers.size()));
            return new Pixels(places, Column.of(count, photon -> numbers.getOrDefault(place.apply(photon), 0)));
        }

        /** The numbers of the pixels that a field lists by their coordinates; or the field, if it lists numbers. */
        List<Double> numbered(List<Double> field) {
            int width = places.get(0).size();
            return field.size() % width != 0
                    ? field
                    : IntStream.range(0, field.size() / width)
                            .map(i -> places.indexOf(field.subList(i * width, (i + 1) * width)))
                            .filter(number -> number >= 0)
                            .mapToObj(Double::valueOf)
                            .toList();
        }
    }

    Spot(Hdf5File file, Group root, Group group) {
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
            boolean grid = detectors.equals(Optional.of(vector)) && vector.getDimensions().length == 2;
            if (grid
                    ? vector.getDimensions()[0] != size
                    : (vector.getDimensions().length != 1 || new Hdf5Numbers(vector).size() != size)) {
                throw invalid(
                        vector.getPath() + " is not a vector with one number for each of " + size + " timestamps");
            }
        }
        pixels = detectors
                .filter(ids -> ids.getDimensions().length == 2)
                .map(Pixels::of)
                .orElse(null);
        numbered(group, "non_photon_id").forEach(ids -> ids.forEach(markers::set));
        List<Double> ids = Hdf5File.numbers(root, "setup/detectors/id");
        List<Double> offsets = Hdf5File.numbers(root, "setup/detectors/tcspc_offset");
        for (int i = 0; i < Math.min(ids.size(), offsets.size()); i++) {
            delays.put(ids.get(i).intValue(), offsets.get(i).intValue());
        }
        // With fewer than two spectral channels, detectors tell more.
        List<List<Integer>> colours = numbered(group, "spectral_ch");
        setup = setup(root, group, colours.size() < 2 ? List.of() : colours);
    }

    private static InputException invalid(String problem) {
        return new InputException(problem, "write the file again as valid Photon-HDF5");
    }

    /** The detectors in the fields NAME1, NAME2, ... of a spot's description of its detectors. */
    private List<List<Integer>> numbered(Group group, String name) {
        List<List<Integer>> fields = new ArrayList<>();
        while (true) {
            List<Double> ids = Hdf5File.numbers(group, SPECS + "detectors_specs/" + name + (fields.size() + 1));
            if (ids.isEmpty()) {
                return fields;
            }
            if (!ids.stream().allMatch(PhotonBlock::isDetector)) {
                throw invalid(name + (fields.size() + 1) + " does not hold detector numbers");
            }
            fields.add((pixels == null ? ids : pixels.numbered(ids))
                    .stream().map(Double::intValue).toList());
        }
    }

    private Setup setup(Group root, Group group, List<List<Integer>> colours) {
        double tick = first(group, "timestamps_specs/timestamps_unit");
        String type = Hdf5File.dataset(group, SPECS + "measurement_type")
                .map(text -> String.valueOf(text.getData()))
                .orElse("");
        double stated = type.contains("nsALEX") ? 0 : first(group, SPECS + "alex_period");
        List<Double> windows = Stream.of("alex_excitation_period1", "alex_period_donor")
                .flatMap(name -> Hdf5File.numbers(group, SPECS + name).stream())
                .toList();
        if (!(tick >= 0 && tick < 1e6 && stated >= 0) || windows.size() % 2 != 0 || windows.contains(Double.NaN)) {
            throw invalid("the unit of the timestamps or the description of the alternation is invalid");
        }
        double offset = first(group, SPECS + "alex_offset");
        double period =
                stated > 0 && nanotimes.isPresent() && gatesNanotimes(new Gate(stated, offset, windows)) ? 0 : stated;
        boolean alternates = stated > 0
                || type.contains("ALEX")
                || type.contains("PAX")
                || (type.isEmpty() && first(root, "setup/modulated_excitation") == 1)
                || Hdf5File.find(group, SPECS + "alex_excitation_period2").isPresent()
                || Hdf5File.numbers(root, "setup/excitation_alternated").contains(1.0);
        boolean gated = period > 0 || (nanotimes.isPresent() && !windows.isEmpty());
        return new Setup(
                tick > 0 ? OptionalDouble.of(tick) : OptionalDouble.empty(),
                colours,
                gated ? Optional.of(new Gate(period, offset, windows)) : Optional.empty(),
                alternates,
                !alternates && !type.isEmpty(),
                nanotimes.isPresent() ? nanotimeRange(group) : 0);
    }

    /** The steps of the nanotime in a period of the laser, which may be far fewer than the converter has. */
    private int nanotimeRange(Group group) {
        int bins = (int) first(group, "nanotimes_specs/tcspc_num_bins");
        double period =
                1 / (first(group, SPECS + "laser_repetition_rate") * first(group, "nanotimes_specs/tcspc_unit"));
        Hdf5Numbers phases = new Hdf5Numbers(nanotimes.orElseThrow());
        long used = 1
                + LongStream.range(0, Math.min(size, PHOTONS_JUDGED))
                        .map(phases::whole)
                        .max()
                        .orElse(0);
        // A few stray counts aside, no nanotime is longer than the period.
        return period < bins && used < 1.05 * period
                ? (int) Math.ceil(period)
                : used > 64 && (bins == 0 || used < bins / 2) ? (int) used : bins;
    }

    /** Files of interleaved pulses may state a period too. The windows lie on the clock by which they sort the colours. */
    private boolean gatesNanotimes(Gate ticks) {
        PhotonBlock block = new PhotonBlock();
        Pass pass = new Pass(0);
        for (long at = 0; at < Math.min(size, PHOTONS_JUDGED); at++) {
            pass.add(at, block);
        }
        return new Gate(0, 0, ticks.windows()).contrast(block) > 25 + 4 * ticks.contrast(block);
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
                detectors.filter(unused -> pixels == null).map(Hdf5Numbers::new).orElse(null);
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
            double id = pixels != null ? pixels.numbers().get((int) at) : ids == null ? 0 : ids.real(at);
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
