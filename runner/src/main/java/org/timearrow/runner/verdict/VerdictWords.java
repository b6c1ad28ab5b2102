package org.timearrow.runner.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.Result;
import org.timearrow.runner.Verdict;

/** The verdict in plain sentences. */
record VerdictWords(Examination exam, Layout layout, OptionalDouble pValue) {
    String unit() {
        return "kB/" + layout.timeUnit();
    }

    String irreversible(double limit, double idealLimit, Optional<String> withheld) {
        String start = "The recording is irreversible (" + evidence(pValue.orElse(1)) + ")";
        if (withheld.isPresent()) {
            return start + ", but no limit on its entropy production applies. " + withheld.get();
        }
        if (exam.scale().isEmpty() && exam.control().map(ControlCheck::isSilent).orElse(true)) {
            return start
                    + ". No time scale beyond the instrument's response could be tested, so no limit holds despite it."
                    + ifIdeal(idealLimit, 0);
        }
        if (exam.scale().isEmpty()) {
            return start
                    + ": it has more of an arrow of time than the control. No scale is shown to be free of the control's own arrow, so any limit would include that."
                    + ifIdeal(idealLimit, 0);
        }
        String found = limit > 0
                ? ": it produces at least " + amount(limit) + " of entropy, with 95 % confidence."
                : ", but the data are too few to put a positive limit on its entropy production.";
        double width = exam.scale().get().width();
        String beyond = width == 0
                ? ""
                : " That holds at a time scale of " + Memory.words(width, layout)
                        + ", beyond the instrument's response.";
        return start + found + beyond + ifIdeal(idealLimit, limit);
    }

    String notDetected() {
        return "Irreversibility was not detected (" + evidence(pValue.orElse(1))
                + "). That does not show equilibrium: driving may be too weak for these data, or hidden from this signal.";
    }

    /** For an arrow of time that the instrument could have made. */
    String instrumental(double idealLimit) {
        if (exam.control().isPresent()) {
            return cannotTell("The recording shows an arrow of time, but no more of it than the control can explain ("
                    + evidence(exam.control().get().pExcess()) + ").");
        }
        String reason = exam.scale()
                .map(
                        scale -> "but nearly all of it lies at the instrument's own time scale, below "
                                + Memory.words(scale.width(), layout)
                                + ". A filter, a lag or a dead time does that, and so does a very fast cycle; to tell them apart, give a recording at equilibrium as --control, or record faster.")
                .orElse(
                        "but the traces are too short, or change too fast, for any time scale that the instrument cannot reach. A filter, a lag or a dead time could be its cause; give the response if you know it, or a recording at equilibrium as --control.");
        return cannotTell("The recording shows an arrow of time, " + reason) + ifIdeal(idealLimit, 0);
    }

    static String doubted(String reason) {
        return cannotTell("The recording shows an arrow of time, but it may not be the molecule's. " + reason);
    }

    static String cannotTell(String reason) {
        return "These data cannot tell. " + reason;
    }

    /** Which to believe, where a fitted model contradicts the verdict. */
    static Optional<String> disagreement(
            List<? extends Result> fits, Verdict.Finding finding, double limit, double alpha) {
        for (Result fit : fits) {
            Estimate estimate = fit.estimate();
            boolean driven = estimate.pValue().orElse(1) < alpha;
            if (driven && finding != Verdict.Finding.IRREVERSIBLE) {
                return Optional.of(
                        fit.label() + " finds driving and the verdict does not; believe the verdict, because "
                                + fit.label() + " assumes that its model is right and the instrument ideal.");
            }
            boolean tooLow = estimate.value().isPresent()
                    && estimate.high().orElse(estimate.value().getAsDouble()) < limit;
            if (finding == Verdict.Finding.IRREVERSIBLE
                    && (tooLow || (estimate.pValue().isPresent() && !driven))) {
                return Optional.of(fit.label()
                        + " finds less driving than the verdict; believe the verdict, which holds whatever the model, so the model of "
                        + fit.label() + " misses something.");
            }
        }
        return Optional.empty();
    }

    private String ifIdeal(double idealLimit, double limit) {
        return idealLimit > limit
                ? " With an ideal instrument (--response 0) the limit would be " + amount(idealLimit) + "."
                : "";
    }

    private String amount(double limit) {
        double roundedDown = BigDecimal.valueOf(limit)
                .round(new MathContext(3, RoundingMode.FLOOR))
                .doubleValue();
        return Rounding.number(roundedDown, 3) + " " + unit();
    }

    static String evidence(double p) {
        return p < Rounding.SMALLEST_QUOTED_P
                ? "p < " + Rounding.number(Rounding.SMALLEST_QUOTED_P, 1)
                : "p = " + Rounding.number(p, 2);
    }
}
