package org.timearrow.cleaning.bleaching;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.cleaning.Robust;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/**
 * Cuts bleaching and blinking from FRET traces.
 *
 * <p>Frames without light are cut wherever they lie. A level that could also be a state of the molecule is cut only if
 * the traces end in it for good, or start so, and then from both ends of each trace: cutting it from the last frames alone would
 * leave more exits from that state than entries, which is itself an arrow of time.
 */
final class Bleaching {
    /** A trace is searched in memory, at about 40 bytes a frame. No dye lasts for this many. */
    private static final int LONGEST_TRACE = 4_000_000;

    /** The first frames without light may look calm by chance. */
    private static final int ERRATIC_GUARD = 5;

    private static final List<String> TOTAL = List.of(Layout.DONOR, Layout.ACCEPTOR);
    private static final List<String> DIRECT = List.of(Layout.DIRECT_ACCEPTOR);
    private static final List<String> EFFICIENCY = List.of(Layout.EFFICIENCY);

    private final Layout layout;
    private final List<Molecule> molecules;
    private final Cleaned.Builder account;

    private Bleaching(Recording recording) {
        this.layout = recording.layout();
        this.molecules = recording.traces().stream()
                .map(trace -> new Molecule(trace, layout))
                .toList();
        this.account = Cleaned.of(recording);
    }

    /** The stretches in which both dyes shine, each as a trace of its own. */
    static Cleaned cut(Recording recording) {
        if (recording.traces().stream().anyMatch(trace -> trace.length() > LONGEST_TRACE)) {
            return Cleaned.of(recording)
                    .note("Bleaching was not looked for, because a trace has more than "
                            + Figures.count(LONGEST_TRACE, "frame") + ".")
                    .build();
        }
        Bleaching search = new Bleaching(recording);
        search.cutDonor();
        search.cutAcceptor();
        Recording kept = Recording.of(
                recording.layout(),
                search.molecules.stream()
                        .flatMap(molecule -> molecule.remnants().stream())
                        .toList());
        return search.account.keep(kept).note(summary(recording, kept)).build();
    }

    private static String summary(Recording recording, Recording kept) {
        if (kept.samples() == recording.samples()) {
            return "No bleaching or blinking was found.";
        }
        return "Cutting bleaching and blinking left " + Figures.count(kept.samples(), "frame") + " ("
                + Sentences.percent(kept.samples(), recording.samples()) + ") in "
                + Figures.count(kept.traces().size(), "unbroken trace") + "; to keep every frame, use "
                + Sentences.setting(BleachingCleaner.BLEACHING, "false") + ".";
    }

    private void cutDonor() {
        if (shines(TOTAL)) {
            cutIntensity(TOTAL, "Donor", "the total intensity");
        } else {
            drop(
                    "Donor bleaching or blinking, judged from an erratic efficiency",
                    ERRATIC_GUARD,
                    molecule -> Darkness.erratic(molecule.values(EFFICIENCY)));
        }
    }

    private void cutAcceptor() {
        if (shines(DIRECT)) {
            cutIntensity(DIRECT, "Acceptor", "the directly excited acceptor");
            return;
        }
        double[] ends = molecules.stream()
                .flatMapToDouble(molecule -> Darkness.donorOnlyLevel(molecule.values(EFFICIENCY)).stream())
                .toArray();
        double level = Robust.median(ends);
        trim(
                "Acceptor bleaching, judged from an efficiency that stays near "
                        + String.format(Locale.ROOT, "%.2f", level),
                molecule -> Darkness.donorOnly(molecule.values(EFFICIENCY), level));
    }

    /** A column that is dark in every trace is a placeholder, or too noisy to judge by. */
    private boolean shines(List<String> channels) {
        return layout.channels().containsAll(channels)
                && molecules.stream().anyMatch(molecule -> Darkness.shines(molecule.values(channels)));
    }

    private void cutIntensity(List<String> channels, String dye, String source) {
        drop(
                dye + " bleaching or blinking, judged from " + source,
                1,
                molecule -> Darkness.unlit(molecule.values(channels)));
        trim(
                dye + " bleaching, judged from a lasting step down in " + source,
                molecule -> Darkness.dimmed(molecule.values(channels)));
    }

    private void trim(String cause, Function<Molecule, Evidence> sign) {
        Returns forwards = new Returns();
        Returns backwards = new Returns();
        for (Molecule molecule : molecules) {
            Evidence evidence = sign.apply(molecule);
            forwards.add(evidence);
            backwards.add(evidence.reversed());
        }
        if (forwards.looksLikeBleaching() || backwards.looksLikeBleaching()) {
            drop(
                    cause + " (cut from both ends of a trace, so as to favour no direction)",
                    0,
                    molecule -> darkEnds(sign.apply(molecule)));
        }
    }

    /** Each end also loses the frame next to the cut, even if only the other end is dark. */
    private static BitSet darkEnds(Evidence evidence) {
        int frames = evidence.frames();
        int head = evidence.darkHead();
        int tail = evidence.darkTail();
        BitSet dark = new BitSet();
        if (head + tail > 0) {
            dark.set(0, Math.min(head + 1, frames));
            dark.set(Math.max(frames - tail - 1, 0), frames);
        }
        return dark;
    }

    private void drop(String cause, int guard, Function<Molecule, BitSet> dark) {
        long frames = 0;
        int traces = 0;
        for (Molecule molecule : molecules) {
            int before = molecule.frames();
            molecule.drop(dark.apply(molecule), guard);
            frames += before - molecule.frames();
            traces += molecule.frames() < before ? 1 : 0;
        }
        if (traces > 0) {
            account.cut(cause, frames)
                    .note(cause + ": " + Figures.count(frames, "frame") + " cut from " + traces + " of "
                            + Figures.count(molecules.size(), "trace") + ".");
        }
    }
}
