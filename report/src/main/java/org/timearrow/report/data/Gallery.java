package org.timearrow.report.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.report.content.MoleculeRow;

/** Chooses the parts of traces to show: by their lengths alone, and so that a notable cut is among them if there is any. */
record Gallery(Layout layout, StatePaths paths) {
    private static final int PANELS = 6;

    /** About so many stays can be told apart in a panel. */
    private static final int DWELLS = 30;

    /** The share of a trace that must be gone for its cut to be worth showing. */
    private static final double NOTABLE_CUT = 0.1;

    private static final int BURSTS_IN_OVERVIEW = 10;
    private static final int MOST_PHOTONS = 50_000;

    /** A trace of up to so many frames is shown whole if it was cut. */
    private static final int MOST_FRAMES = 3000;

    /** The parts of one long trace lie no further apart than this, since reading one may have to pass those before. */
    private static final int SPACING = 20_000;

    List<Glimpse> of(List<MoleculeRow> molecules) {
        List<MoleculeRow.Stretch> sorted = molecules.stream()
                .flatMap(molecule -> molecule.stretches().stream())
                .filter(stretch -> stretch.read().length() > 0)
                .sorted(Comparator.comparingLong(MoleculeRow.Stretch::keptSamples)
                        .reversed())
                .toList();
        int panels = layout.kind() == Kind.VECTOR ? 2 : TraceCharts.hasIntensities(layout) ? PANELS * 2 / 3 : PANELS;
        int count = Math.min(sorted.size(), panels);
        int pool = Math.max(count, sorted.size() / 2);
        List<MoleculeRow.Stretch> chosen = new ArrayList<>(IntStream.range(0, count)
                .mapToObj(index -> sorted.get(index * pool / count))
                .toList());
        List<MoleculeRow.Stretch> cut = sorted.stream().filter(Gallery::isCut).toList();
        if (!cut.isEmpty() && chosen.stream().noneMatch(Gallery::isCut)) {
            chosen.set(count - 1, cut.get(cut.size() / 2));
        }
        return chosen.stream()
                .flatMap(stretch -> parts(stretch, count == 1 ? panels * 2 / 3 : 1))
                .toList();
    }

    private static boolean isCut(MoleculeRow.Stretch stretch) {
        return stretch.keptSamples()
                < (1 - NOTABLE_CUT) * (double) stretch.read().length();
    }

    private Stream<Glimpse> parts(MoleculeRow.Stretch stretch, int wanted) {
        String name = stretch.read().name();
        long length = stretch.read().length();
        if (layout.kind() == Kind.PHOTONS && stretch.kept().size() > BURSTS_IN_OVERVIEW) {
            return bursts(stretch, wanted - 1);
        }
        if (layout.kind().hasFrames() && isCut(stretch) && length <= MOST_FRAMES) {
            return Stream.of(Glimpse.of(name, stretch, 0, MOST_FRAMES, layout, paths));
        }
        int window = window(stretch);
        long start =
                stretch.kept().isEmpty() ? 0 : Math.max(0, stretch.kept().get(0).from() - window / 8);
        int count = (int) Math.max(1, Math.min(wanted, (length - start) / window));
        long spacing = Math.max(window, Math.min(SPACING, (length - start) / count));
        return LongStream.range(0, count)
                .map(index -> start + index * spacing)
                .mapToObj(first -> Glimpse.of(
                        first == start ? name : name + ", from " + TraceCharts.sampleName(layout.kind()) + " " + first,
                        stretch,
                        first,
                        window,
                        layout,
                        paths));
    }

    /** The start of a photon stream, and the longest of its first bursts. */
    private Stream<Glimpse> bursts(MoleculeRow.Stretch stream, int count) {
        long first = Math.max(0, stream.kept().get(0).from() - MOST_PHOTONS / 10);
        int length = (int)
                Math.min(MOST_PHOTONS, stream.kept().get(BURSTS_IN_OVERVIEW).from() - first);
        return Stream.concat(
                Stream.of(Glimpse.of(stream.read().name(), stream, first, length, layout, paths)),
                stream.kept().stream()
                        .limit(200)
                        .map(MoleculeRow.Kept::trace)
                        .sorted(Comparator.comparingLong(Trace::length).reversed())
                        .limit(count)
                        .map(burst -> Glimpse.of(
                                burst.name(),
                                new MoleculeRow.Stretch(burst, List.of(new MoleculeRow.Kept(0, burst))),
                                0,
                                MOST_PHOTONS,
                                layout,
                                paths)));
    }

    /** The samples in a panel. */
    private int window(MoleculeRow.Stretch stretch) {
        if (layout.kind() == Kind.DWELLS) {
            return 2 * DWELLS;
        }
        if (paths.names().isEmpty() || stretch.kept().isEmpty()) {
            return layout.kind() == Kind.PHOTONS ? 10_000 : 600;
        }
        int[] path = paths.of(
                stretch.kept().get(0).trace().load(layout, layout.kind() == Kind.PHOTONS ? MOST_PHOTONS : MOST_FRAMES));
        int end = IntStream.range(1, path.length)
                .filter(at -> path[at] != path[at - 1])
                .skip(DWELLS)
                .findFirst()
                .orElse(MOST_PHOTONS);
        return Math.max(100, Math.min(layout.kind() == Kind.PHOTONS ? MOST_PHOTONS : MOST_FRAMES, end));
    }
}
