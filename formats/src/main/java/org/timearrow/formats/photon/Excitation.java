package org.timearrow.formats.photon;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.ReadRequest;

/** Chooses the photons that follow excitation of the donor: by the settings, by the file, or by its nanotimes. */
final class Excitation {
    private static final String REMEDY =
            "give the donor's part of the cycle with --set excitation-window=[FROM,TO], or --set excitation=all";

    private Excitation() {}

    static Optional<Gate> gate(Census file, ReadRequest request) {
        Settings settings = request.settings();
        Setup setup = file.source.setup();
        Optional<List<Double>> window = settings.find(Photons.WINDOW);
        Optional<Double> period = settings.find(Photons.PERIOD);
        if (settings.get(Photons.EXCITATION).equals("all")) {
            if (setup.alternates()) {
                request.account()
                        .warn("Photons of all lasers are kept, so their alternation can pass for an arrow of time.");
            }
            return Optional.empty();
        }
        if (window.isPresent() || period.isPresent()) {
            if (window.isEmpty() || window.get().size() % 2 != 0) {
                throw new InputException("the excitation window needs a start and an end", REMEDY)
                        .about(Photons.WINDOW);
            }
            Optional<Gate> stated = setup.donorExcitation();
            double ticks = period.or(() -> stated.map(Gate::period)).orElse(0.0);
            return Optional.of(new Gate(ticks, stated.map(Gate::offset).orElse(0.0), window.get()));
        }
        if (setup.donorExcitation().filter(gate -> !gate.windows().isEmpty()).isPresent()) {
            return setup.donorExcitation();
        }
        Optional<Gate> found = setup.donorExcitation().isEmpty() ? file.pulses.donorPulse() : Optional.empty();
        if (found.isPresent()) {
            request.account()
                    .assume(
                            "The nanotimes show two interleaved lasers; the one that lights up all detectors is taken as the donor's.");
        } else if (setup.alternates()) {
            throw new InputException(
                            "the lasers alternate, but the file does not say when the donor's is on",
                            REMEDY + "; add --set alternation-period=TICKS unless they are pulsed")
                    .in(file.source.file());
        } else if (file.pulses.onsets().size() > 1) {
            request.account()
                    .warn("The nanotimes show several pulses in a period. If lasers are interleaved, " + REMEDY + ".");
        }
        return found;
    }

    /** Asks about alternating lasers that the selection leaves in, unless the file's own window was used. */
    static void checkSteady(PhotonSource source, PhotonFilter selection, OptionalDouble tick, ReadRequest request)
            throws IOException {
        boolean all = request.settings().get(Photons.EXCITATION).equals("all");
        boolean given = request.settings().find(Photons.WINDOW).isPresent();
        if (source.setup().alternates() && (all || !given)) {
            return;
        }
        OptionalDouble period = Alternation.period(source, selection, tick);
        if (period.isEmpty()) {
            return;
        }
        String finding = "the colour of the photons repeats about every " + rough(period.getAsDouble()) + " ticks"
                + (tick.isPresent()
                        ? " (" + rough(1e6 * period.getAsDouble() * tick.getAsDouble()) + " microseconds)"
                        : "")
                + ", as under alternating lasers, which can pass for an arrow of time";
        String remedy = "give the exact period with --set alternation-period=TICKS and " + REMEDY;
        if (all || given) {
            request.account()
                    .warn(source.file() + ": " + finding
                            + (all ? "." : "; check alternation-period and excitation-window."));
        } else if (source.setup().steady()) {
            // The file is read as it describes itself, so that it can be inspected.
            request.account().bar("the file states no alternation, but " + finding + "; " + remedy);
        } else {
            throw new InputException(finding, remedy).in(source.file());
        }
    }

    private static String rough(double number) {
        return Account.brief(new BigDecimal(number, new MathContext(3)).doubleValue());
    }
}
