package org.timearrow.runner.verdict;

import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.report.text.Rounding;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.hidden.HiddenEvidence;

/**
 * What the verdict says of driving that looks the same backwards.
 *
 * @param remark a warning about evidence that was not accepted
 */
record HiddenVerdict(Optional<Verdict.HiddenDriving> result, Optional<String> remark) {
    static final HiddenVerdict NONE = new HiddenVerdict(Optional.empty(), Optional.empty());

    /** A control is suspect at a looser level than the sample, since it may be the shorter. */
    private static final double SUSPECT_CONTROL = 0.05;

    static HiddenVerdict of(Measurement data, double alpha, long seed) {
        Memory memory = Memory.of(data);
        HiddenEvidence.Reach reach = new HiddenEvidence.Reach(memory.time(), memory.source() == Memory.Source.DECLARED);
        return HiddenEvidence.of(data.recording(), reach, seed)
                .map(evidence -> of(evidence, data, reach, alpha, seed))
                .orElse(NONE);
    }

    private static HiddenVerdict of(
            HiddenEvidence evidence, Measurement data, HiddenEvidence.Reach reach, double alpha, long seed) {
        boolean dwells = evidence.sign() == HiddenEvidence.Sign.DWELL_SHAPE;
        String sign = dwells
                ? "The dwell times are more regular than equilibrium allows"
                : "The tracks keep their direction, which at equilibrium they cannot";
        boolean idealised = data.recording().layout().kind().hasSymbols();
        OptionalDouble p = evidence.pValue();
        String chance = " (" + VerdictWords.evidence(p.orElse(1)) + ")";
        if (p.orElse(1) >= alpha) {
            if (evidence.unlessInstrument() < alpha) {
                return doubted(p, sign + ", but only at times so short that " + instrument(idealised, reach));
            }
            String none = p.isEmpty()
                    ? "There is too little data beyond the instrument's response to test the "
                            + (dwells ? "shape of the dwell times." : "persistence of the tracks.")
                    : (dwells
                                    ? "The dwell times were not found to be more regular"
                                    : "The tracks were not found to be more persistent")
                            + " than equilibrium without inertia allows" + chance + ". That does not show equilibrium.";
            return new HiddenVerdict(Optional.of(new Verdict.HiddenDriving(false, p, 0, none)), Optional.empty());
        }
        if (!data.obstacles().isEmpty()) {
            return doubted(p, sign + chance + ", but an artefact that could not be removed may be the cause.");
        }
        if (data.instrument()
                .control()
                .flatMap(control -> HiddenEvidence.of(control.recording(), reach, seed))
                .filter(control -> control.pValue().orElse(1) < SUSPECT_CONTROL)
                .isPresent()) {
            return doubted(p, sign + chance + ", but the control shows the same.");
        }
        double limit = data.limitWithheld().isPresent() ? 0 : evidence.limit().getAsDouble();
        String amount = limit > 0
                ? " and produces at least " + Rounding.number(Rounding.down(limit, 3), 3) + " kB/"
                        + data.recording().layout().timeUnit() + " of entropy, with 95 % confidence"
                : "";
        String assumption = dwells
                ? " This assumes no inertia, and no outside clock."
                        + (idealised && reach.declared() && reach.time() == 0
                                ? " With --response 0 it also assumes that no brief dwell was missed, which is not so for states fitted to a noisy signal."
                                : "")
                : " This assumes no inertia, no flow or drift, and tracks that were not picked for running straight.";
        return new HiddenVerdict(
                Optional.of(new Verdict.HiddenDriving(
                        true, p, limit, sign + chance + ", so the process is driven" + amount + "." + assumption)),
                Optional.empty());
    }

    /** What else could be the cause, and how to rule it out. */
    private static String instrument(boolean idealised, HiddenEvidence.Reach reach) {
        if (!idealised) {
            return "a filter, smoothing or a dead time could do that. If you know the instrument's response, give --response.";
        }
        return "a dead time, or an idealisation that misses brief dwells, could do that. Analyse the raw signal if you have it"
                + (reach.declared() ? "." : ", or give the shortest dwell that is sure to be found as --response.");
    }

    private static HiddenVerdict doubted(OptionalDouble p, String sentence) {
        return new HiddenVerdict(Optional.of(new Verdict.HiddenDriving(false, p, 0, sentence)), Optional.of(sentence));
    }
}
