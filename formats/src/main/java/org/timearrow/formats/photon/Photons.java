package org.timearrow.formats.photon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Parameter;
import org.timearrow.api.Value;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;

/** Turns photon files into a recording whose traces read the files again as they are needed. */
public final class Photons {

    static final Parameter<Double> TICK = Parameter.number(
                    "tick", "The length of one unit of the photons' times; as the file states if left out")
            .above(0)
            .withUnit("s")
            .optional();

    static final Parameter<List<Double>> DETECTORS = Parameter.numbers(
                    "detectors", "The detectors to keep; as the file states, or all, if left out")
            .atLeast(0)
            .optional();
    static final Parameter<List<Double>> COLOURS = Parameter.numbers(
                    "colours", "A colour number for each detector kept; equal numbers merge detectors")
            .atLeast(0)
            .optional();
    static final Parameter<String> EXCITATION = Parameter.choice(
                    "excitation", "Whose laser's photons are kept where lasers take turns", "donor", "all")
            .withDefault("donor");
    static final Parameter<List<Double>> WINDOW = Parameter.numbers(
                    "excitation-window",
                    "Start and end of the donor's excitation: ticks of the alternation period, or else nanotimes")
            .atLeast(0)
            .optional();
    static final Parameter<Double> PERIOD = Parameter.number(
                    "alternation-period", "The period of alternating lasers; as the file states if left out")
            .atLeast(1)
            .withUnit("ticks")
            .optional();

    /** The parameters of every format that holds photons. */
    public static final List<Parameter<?>> PARAMETERS = List.of(TICK, DETECTORS, COLOURS, EXCITATION, WINDOW, PERIOD);

    /** Above this share, photons that share a tick are worth a warning. */
    private static final double MOST_TIES = 0.002;

    private final ReadRequest request;
    private final Account account;
    private final List<Census> files = new ArrayList<>();

    private Photons(ReadRequest request) {
        this.request = request;
        account = request.account();
    }

    /** Reads at least one source. */
    public static Reading read(List<? extends PhotonSource> sources, ReadRequest request) throws IOException {
        request.requireKind(Kind.PHOTONS, sources.get(0).file());
        Photons photons = new Photons(request);
        for (PhotonSource source : sources) {
            photons.files.add(Census.of(source, PhotonFilter.ALL));
        }
        return photons.assemble();
    }

    private Reading assemble() throws IOException {
        Map<String, Long> counts =
                new TreeMap<>(Comparator.comparingInt((String name) -> name.matches("\\d+") ? name.length() : 99)
                        .thenComparing(Comparator.naturalOrder()));
        for (Census file : files) {
            IntStream.range(0, file.counts.length)
                    .filter(detector -> file.counts[detector] > 0)
                    .forEach(detector ->
                            counts.merge(file.source.detectorName(detector), file.counts[detector], Long::sum));
        }
        describe(counts);
        Colours colours = Colours.of(files, counts.keySet(), request);
        Layout layout = Layout.builder(Kind.PHOTONS)
                .symbols(colours.names())
                .timeUnit(timeUnit())
                .build();
        BlockCache cache = new BlockCache();
        List<Trace> traces = new ArrayList<>();
        Set<String> gates = new LinkedHashSet<>();
        Census largest = Collections.max(files, Comparator.comparingLong(file -> file.photons));
        for (Census file : files) {
            Optional<Gate> gate = Excitation.gate(file, request);
            gate.ifPresent(found -> gates.add(found.describe()));
            PhotonFilter selection = new PhotonFilter(colours.byDetector(file), gate.orElse(null));
            if (file.equals(largest) && colours.names().size() > 1) {
                Excitation.checkSteady(file.source, selection, tick(file), request);
            }
            boolean keepsAll = gate.isEmpty()
                    && IntStream.range(0, file.counts.length)
                            .allMatch(detector ->
                                    file.counts[detector] == 0 || selection.colours()[detector] >= 0);
            Census selected = keepsAll ? file : Census.of(file.source, selection);
            traces.addAll(new SelectedPhotons(selected, selection, tick(file).orElse(1), cache).traces(layout));
        }
        Recording recording = Recording.of(layout, traces);
        if (traces.isEmpty()) {
            throw new InputException(
                            "none of the photons is selected",
                            "check --set detectors, excitation-window and alternation-period")
                    .in(files.get(0).source.file());
        }
        if (!gates.isEmpty()) {
            account.assume("Only donor-excitation photons are kept (" + String.join("; ", gates) + "): "
                    + recording.samples() + " of " + sum(file -> file.photons)
                    + ". Change that with --set excitation-window or --set excitation=all.");
        }
        return account.of(recording, sum(file -> file.traces), sum(file -> file.photons));
    }

    private OptionalDouble tick(Census file) {
        OptionalDouble stated = file.source.setup().tick();
        return request.settings()
                .find(TICK)
                .map(OptionalDouble::of)
                .orElse(stated.isPresent() ? stated : request.options().secondsPerTimeUnit());
    }

    private String timeUnit() {
        List<Census> unknown =
                files.stream().filter(file -> tick(file).isEmpty()).toList();
        if (unknown.isEmpty()) {
            return "s";
        }
        if (unknown.size() < files.size()) {
            throw new InputException(
                            "the file gives no unit of time, while others do", "give --time-unit or --set tick=SECONDS")
                    .in(unknown.get(0).source.file());
        }
        account.assume(
                "The files do not say how long a tick is, so results are per tick; give --set tick=SECONDS for seconds.");
        return "tick";
    }

    private void describe(Map<String, Long> counts) {
        Map<String, Value> detectors = new LinkedHashMap<>();
        counts.forEach((name, count) -> detectors.put(name, new Value.Whole(count)));
        account.fact("detectors", new Value.Mapping(detectors));
        Census first = files.get(0);
        boolean oneClock =
                files.stream().allMatch(file -> !file.fractional && tick(file).equals(tick(first)));
        account.fact("tick", Value.of(oneClock ? tick(first).orElse(Double.NaN) : Double.NaN));
        account.fact("first_tick", oneClock ? new Value.Whole(first.firstTick) : Value.of(Double.NaN));
        account.fact(
                "last_tick", oneClock ? new Value.Whole(files.get(files.size() - 1).lastTick) : Value.of(Double.NaN));
        account.fact("gaps", new Value.Whole(sum(file -> file.gaps + file.stepsBack)));
        for (Census file : files) {
            if (file.stepsBack > 0) {
                account.warn(file.source.place(file.firstStepBack) + ": the timestamps go backwards here ("
                        + Account.count(file.stepsBack, "place") + " in all); the trace is split at each.");
            }
            if (file.gaps > 0) {
                account.warn(file.source.file() + ": photons are missing at " + Account.count(file.gaps, "place")
                        + "; the trace is split at each.");
            }
        }
        if (sum(file -> file.ties) > MOST_TIES * sum(file -> file.photons)) {
            account.warn(sum(file -> file.ties)
                    + " photons share their timestamp with one from another detector. Their order is the"
                    + " electronics' and not the molecule's, and can pass for an arrow of time.");
        }
    }

    private long sum(ToLongFunction<Census> count) {
        return files.stream().mapToLong(count).sum();
    }
}
