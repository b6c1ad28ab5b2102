package org.timearrow.runner.molecules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.report.content.ArrowSpread;
import org.timearrow.report.content.MoleculeRow;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.result.Outcome;

/** The molecules as they were read, each with the cleaned pieces that came from it and with its arrow of time. */
public record MoleculeList(List<MoleculeRow> rows, Optional<ArrowSpread> spread) {
    /** The stretches of one molecule, which take their pieces in order. */
    private static final class Assembly {
        private final List<MoleculeRow.Stretch> stretches = new ArrayList<>(1);
        private int current;

        void read(Trace trace) {
            stretches.add(new MoleculeRow.Stretch(trace, new ArrayList<>(1)));
        }

        /** A piece that fits nowhere, because a cleaner lost its origin, stands for a stretch of its own. */
        void keep(Trace piece) {
            long first = piece.origin().firstSample();
            for (int tried = 0; tried < stretches.size(); tried++, current = (current + 1) % stretches.size()) {
                MoleculeRow.Stretch stretch = stretches.get(current);
                long from = first - stretch.read().origin().firstSample();
                long free = stretch.kept().isEmpty()
                        ? 0
                        : stretch.kept().get(stretch.kept().size() - 1).to();
                // Slices of one track share the sample between them, so that no step is lost.
                long shared = free > 0 && from == free - 1 ? 1 : 0;
                if (from + shared >= free
                        && from + piece.length() <= stretch.read().length()) {
                    stretch.kept()
                            .add(new MoleculeRow.Kept(
                                    from + shared, shared == 0 ? piece : piece.slice(shared, piece.length())));
                    return;
                }
            }
            stretches.add(new MoleculeRow.Stretch(piece, new ArrayList<>(List.of(new MoleculeRow.Kept(0, piece)))));
        }
    }

    /** For the outcome of measured data. */
    public static MoleculeList of(Outcome outcome) {
        Measurement measurement = outcome.plan().measurement().orElseThrow();
        Recording read = measurement.data().reading().recording();
        Recording cleaned = measurement.recording();
        Map<MoleculeKey, Assembly> molecules = new LinkedHashMap<>();
        Function<Trace, Assembly> home =
                trace -> molecules.computeIfAbsent(MoleculeKey.of(trace), key -> new Assembly());
        if (areAlike(read.layout(), cleaned.layout())) {
            read.traces().forEach(trace -> home.apply(trace).read(trace));
        }
        cleaned.traces().forEach(trace -> home.apply(trace).keep(trace));

        // Files of one name in different folders give molecules of one name.
        Map<String, Long> uses =
                molecules.keySet().stream().collect(Collectors.groupingBy(MoleculeKey::name, Collectors.counting()));
        Function<MoleculeKey, String> names = key -> key.file()
                .filter(any -> uses.getOrDefault(key.name(), 0L) > 1)
                .map(file -> key.name() + " in " + file.toAbsolutePath().normalize())
                .orElse(key.name());
        Optional<CriticShares> shares = CriticShares.among(outcome.rows());
        Map<MoleculeKey, CriticShares.Share> arrows =
                shares.map(CriticShares::byMolecule).orElse(Map.of());
        List<MoleculeRow> rows = new ArrayList<>();
        molecules.forEach((key, molecule) -> {
            CriticShares.Share share = arrows.getOrDefault(key, CriticShares.Share.UNKNOWN);
            rows.add(new MoleculeRow(
                    names.apply(key),
                    key.file().map(Path::toString).orElse(""),
                    molecule.stretches,
                    share.arrow(),
                    share.error()));
        });
        return new MoleculeList(rows, shares.map(found -> found.spread(names)));
    }

    /** Whether samples as read can stand beside cleaned ones, which a cleaner may have turned into something else. */
    private static boolean areAlike(Layout read, Layout cleaned) {
        return read.kind() == cleaned.kind()
                && read.channels().equals(cleaned.channels())
                && read.symbols().equals(cleaned.symbols())
                && read.interval() == cleaned.interval();
    }
}
