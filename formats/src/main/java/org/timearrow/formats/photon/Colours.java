package org.timearrow.formats.photon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.timearrow.api.InputException;
import org.timearrow.api.Value;
import org.timearrow.formats.file.ReadRequest;

/**
 * The detectors that make up each colour.
 *
 * @param stated whether each spot or file says for itself which of them are which
 */
record Colours(List<List<String>> groups, boolean stated) {
    static Colours of(List<Census> files, Set<String> seen, ReadRequest request) {
        Optional<List<Double>> detectors = request.settings().find(Photons.DETECTORS);
        Optional<List<Double>> colours = request.settings().find(Photons.COLOURS);
        if (detectors.isPresent() || colours.isPresent()) {
            List<String> chosen = detectors
                    .map(numbers -> numbers.stream()
                            .map(number -> Value.of(number).toString())
                            .toList())
                    .orElse(List.copyOf(seen));
            return given(chosen, colours, seen);
        }
        List<List<List<Integer>>> stated =
                files.stream().map(file -> file.source.setup().colours()).toList();
        int count = stated.get(0).size();
        for (Census file : files) {
            if (file.source.setup().colours().size() != count) {
                throw new InputException(
                                "the detectors have other colours than in "
                                        + files.get(0).source.file(),
                                "analyse the files separately, or give --set detectors and --set colours")
                        .in(file.source.file());
            }
        }
        if (count == 0) {
            request.account()
                    .assume("Each detector is a colour of its own: " + String.join(", ", seen)
                            + ". Change that with --set detectors and --set colours.");
            return new Colours(seen.stream().map(List::of).toList(), false);
        }
        Colours found = new Colours(
                IntStream.range(0, count)
                        .mapToObj(colour -> stated.stream()
                                .flatMap(own -> own.get(colour).stream())
                                .distinct()
                                .sorted()
                                .map(String::valueOf)
                                .toList())
                        .toList(),
                true);
        request.account()
                .assume((found.overlap()
                                ? "Each spot or file has the colours that it states for its own detectors: "
                                : "The colours are those that the file states, donor first: detectors ")
                        + String.join(", ", found.names()) + ". Change that with --set detectors and --set colours.");
        List<String> others = seen.stream()
                .filter(name -> found.groups.stream().noneMatch(group -> group.contains(name)))
                .toList();
        if (!others.isEmpty()) {
            request.account()
                    .assume("Left out, as they have no colour: detectors " + String.join(", ", others)
                            + ". Keep them with --set detectors.");
        }
        return found;
    }

    private static Colours given(List<String> detectors, Optional<List<Double>> colours, Set<String> seen) {
        if (!seen.containsAll(detectors) || Set.copyOf(detectors).size() < detectors.size()) {
            throw new InputException(
                            "the detectors " + detectors + " are not all different and in the files",
                            "choose from " + seen)
                    .about(Photons.DETECTORS);
        }
        if (colours.isPresent() && colours.get().size() != detectors.size()) {
            throw new InputException(
                            "there are " + colours.get().size() + " colours for the detectors " + detectors,
                            "give one colour number for each detector")
                    .about(Photons.COLOURS);
        }
        Map<Double, List<String>> groups = new TreeMap<>();
        for (int i = 0; i < detectors.size(); i++) {
            groups.computeIfAbsent(colours.isPresent() ? colours.get().get(i) : i, colour -> new ArrayList<>())
                    .add(detectors.get(i));
        }
        return new Colours(List.copyOf(groups.values()), false);
    }

    /** Whether a detector has one colour here and another there. */
    private boolean overlap() {
        return groups.stream().flatMap(List::stream).distinct().count()
                < groups.stream().mapToLong(List::size).sum();
    }

    List<String> names() {
        if (overlap()) {
            return groups.size() == 2
                    ? List.of("donor", "acceptor")
                    : IntStream.rangeClosed(1, groups.size())
                            .mapToObj(colour -> "colour " + colour)
                            .toList();
        }
        return groups.stream().map(group -> String.join("+", group)).toList();
    }

    /** The colour of each of the file's detectors; negative for one that is left out. */
    int[] byDetector(Census file) {
        Map<String, Integer> colours = new HashMap<>();
        for (int colour = 0; colour < groups.size(); colour++) {
            for (Object detector : stated ? file.source.setup().colours().get(colour) : groups.get(colour)) {
                colours.put(detector.toString(), colour);
            }
        }
        return IntStream.range(0, file.counts.length)
                .map(detector -> colours.getOrDefault(file.source.detectorName(detector), -1))
                .toArray();
    }
}
