package org.timearrow.cleaning.hum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/** Regresses out the mains and its harmonics, whose waveform differs from its reverse. */
public final class HumCleaner implements Cleaner {
    private static final Parameter<Boolean> HUM = Parameter.flag(
                    "hum", "Subtract mains hum, if the spectrum has a sharp line at 50 or 60 Hz or a harmonic")
            .withDefault(true);

    /** In fewer cycles the hum cannot be told from the signal. */
    private static final double FEWEST_CYCLES = 3;

    /** For the service loader. */
    public HumCleaner() {}

    @Override
    public String id() {
        return "hum";
    }

    @Override
    public String description() {
        return "Subtracts mains hum and its harmonics";
    }

    @Override
    public int order() {
        return 300;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HUM);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Layout layout = recording.layout();
        // An efficiency is a ratio, to which hum does not add.
        boolean additive = !layout.kind().hasSymbols() && layout.kind() != Kind.FRET;
        if (!settings.get(HUM)
                || !additive
                || layout.uneven()
                || !layout.timeUnit().equals("s")) {
            return Cleaned.untouched(recording);
        }
        if (!LineSearch.resolves(recording)) {
            Cleaned.Builder account = Cleaned.of(recording);
            BriefHum.find(recording)
                    .ifPresent(hertz -> account.obstacle("The signal repeats at about " + Figures.number(hertz)
                            + " Hz, as mains hum does, but the traces are too short to subtract it. Record sweeps of 0.2 s"
                            + " or more; if that rhythm is the molecule's own, use " + Sentences.setting(HUM, "false")
                            + "."));
            return account.build();
        }
        return LineSearch.find(recording)
                .map(mains -> subtract(recording, mains))
                .orElseGet(() -> Cleaned.untouched(recording));
    }

    private static Cleaned subtract(Recording recording, Mains mains) {
        Layout layout = recording.layout();
        List<Trace> traces = new ArrayList<>();
        int tooShort = 0;
        for (Trace trace : recording.traces()) {
            double cycles = (double) trace.length() * SegmentSpectrum.alias(mains.frequency() * layout.interval());
            boolean fits = cycles >= FEWEST_CYCLES || (double) trace.length() * layout.interval() >= Segments.SECONDS;
            traces.add(fits ? QuietTrace.of(trace, layout, mains) : trace);
            tooShort += fits ? 0 : 1;
        }
        int harmonics = mains.harmonics().size() - 1;
        Recording quiet = Recording.of(layout, traces);
        boolean works = layout.hasForce() && HumWork.matters(recording, quiet);
        return Cleaned.of(
                        works ? Recording.of(layout.toBuilder().hasForce(false).build(), traces) : quiet)
                .note(String.format(Locale.ROOT, "Mains hum at %.2f Hz", mains.frequency())
                        + (mains.frequency() * layout.interval() > 0.5
                                ? ", which appears at "
                                        + Figures.number(SegmentSpectrum.alias(mains.frequency() * layout.interval())
                                                / layout.interval())
                                        + " Hz,"
                                : "")
                        + " was subtracted" + (harmonics > 0 ? " with " + Figures.count(harmonics, "harmonic") : "")
                        + (tooShort > 0
                                ? ", except in " + Figures.count(tooShort, "trace") + " too short for a fit"
                                : "")
                        + (works
                                ? ". The force does work at that frequency, so the heat is not known. If the bead is driven at it, use "
                                : ". If that rhythm is the molecule's own, use ")
                        + Sentences.setting(HUM, "false") + ".")
                .build();
    }
}
