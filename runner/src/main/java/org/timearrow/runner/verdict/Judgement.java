package org.timearrow.runner.verdict;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.timearrow.api.data.Layout;
import org.timearrow.runner.Result;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.scale.TimeScale;

/** The verdict: a finding from the scales that the instrument cannot reach, and the limit that the bounds give there. */
record Judgement(
        Verdict.Finding finding,
        Optional<Verdict.HiddenDriving> hiddenDriving,
        OptionalDouble pValue,
        double atLeast,
        double atLeastIdeal,
        String unit,
        Verdict.Response response,
        OptionalDouble scale,
        List<Verdict.Scale> scales,
        Optional<Verdict.Control> control,
        OptionalDouble sensitivity,
        List<String> warnings,
        String sentence)
        implements Verdict {
    private static final String UNEVEN_TIMES =
            "The times are uneven. A confined particle that is localised more often in some places than in others can seem to drift or"
                    + " circulate at equilibrium; if yours is confined, check that its rate of localisations is the same everywhere, or give a --control.";

    /**
     * What is known of the recording besides.
     *
     * @param obstacles reasons why an arrow of time would not be the molecule's
     * @param limitWithheld why no bound applies
     * @param remarks further warnings to pass on
     */
    record Circumstances(
            Layout layout,
            List<String> obstacles,
            Optional<String> limitWithheld,
            List<String> remarks,
            HiddenVerdict hidden) {
        Circumstances(Layout layout, List<String> obstacles, Optional<String> limitWithheld, List<String> remarks) {
            this(layout, obstacles, limitWithheld, remarks, HiddenVerdict.NONE);
        }
    }

    /**
     * Judges distinct results.
     *
     * @param raw the lower bounds on the recording as it is
     * @param safe those at the examination's scale
     * @param fits the model-dependent results, which never decide
     */
    static Judgement of(
            Examination exam,
            Bounds<?> raw,
            Bounds<?> safe,
            List<? extends Result> fits,
            Circumstances facts,
            double alpha) {
        OptionalDouble ideal = raw.pValue(exam.ideal());
        OptionalDouble decisive = exam.decisive(safe.pValue(exam.beyond()));
        boolean clear = facts.obstacles().isEmpty();
        boolean found = decisive.orElse(1) < alpha;
        boolean arrow = found || ideal.orElse(1) < alpha || raw.hasDoubtedArrow(alpha);
        Optional<String> doubt = facts.obstacles().stream().findFirst().or(() -> found ? safe.doubt() : raw.doubt());
        boolean limited = clear && facts.limitWithheld().isEmpty();
        double idealLimit = limited && ideal.orElse(1) < alpha ? raw.limit() : 0;
        VerdictWords words = new VerdictWords(exam, facts.layout(), decisive.isPresent() ? decisive : ideal);
        Finding finding = Finding.INCONCLUSIVE;
        double limit = 0;
        Optional<DetectableAffinity> detectable = Optional.empty();
        String sentence;
        if (found && doubt.isEmpty()) {
            finding = Finding.IRREVERSIBLE;
            // Allowing for a response cannot truly raise the limit, so any rise is chance.
            limit = Math.min(safe.limit(), idealLimit);
            sentence = words.irreversible(limit, idealLimit, facts.limitWithheld());
        } else if (arrow) {
            sentence = doubt.map(VerdictWords::doubted).orElseGet(() -> words.instrumental(idealLimit));
        } else if (clear && ideal.isPresent()) {
            finding = Finding.NOT_DETECTED;
            detectable = DetectableAffinity.of(fits, exam, facts.layout(), alpha);
            sentence = words.notDetected()
                    + detectable.map(DetectableAffinity::sentence).orElse("");
        } else {
            sentence = VerdictWords.cannotTell(
                    clear ? untested(exam, raw, alpha) : facts.obstacles().get(0));
        }
        List<String> warnings = Stream.of(
                        facts.obstacles(),
                        raw.results().isEmpty() ? List.of(untested(exam, raw, alpha)) : raw.warnings(),
                        finding == Finding.IRREVERSIBLE
                                ? facts.limitWithheld().stream().toList()
                                : List.<String>of(),
                        finding == Finding.IRREVERSIBLE && facts.layout().uneven()
                                ? List.of(UNEVEN_TIMES)
                                : List.<String>of(),
                        exam.control().map(ControlCheck::warnings).orElse(List.of()),
                        VerdictWords.disagreement(fits, finding, limit, alpha).stream()
                                .toList(),
                        facts.hidden().remark().filter(remark -> !found).stream()
                                .toList(),
                        facts.remarks())
                .flatMap(List::stream)
                .distinct()
                .toList();
        return new Judgement(
                finding,
                facts.hidden().result(),
                words.pValue(),
                limit,
                idealLimit,
                words.unit(),
                exam.memory().published(facts.layout()),
                exam.scale().stream().mapToDouble(TimeScale::width).findAny(),
                exam.scales(),
                exam.control().map(check -> new Verdict.Control(check.finding(), check.pExcess())),
                detectable.stream().mapToDouble(DetectableAffinity::affinity).findAny(),
                warnings,
                sentence);
    }

    private static String untested(Examination exam, Bounds<?> raw, double alpha) {
        if (raw.results().isEmpty()) {
            return "No lower-bound estimator was run, and only those can decide; add held-out.";
        }
        int needed = 1 - Math.getExponent(0.99 * alpha);
        return exam.changing() < needed
                ? "There is too little data to tell: it takes " + needed
                        + " independent traces or blocks in which something changes, and the recording has "
                        + (exam.changing() == 0 ? "none" : Integer.toString(exam.changing())) + "."
                : "No lower bound gave a reliable test. "
                        + raw.warnings().stream().findFirst().orElse("");
    }
}
