package org.timearrow.runner.report;

import java.util.List;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.Verdict;
import org.timearrow.runner.data.Measurement;
import org.timearrow.runner.report.markup.Tag;
import org.timearrow.runner.report.markup.Typography;
import org.timearrow.runner.text.Wording;

/** The answer for measured data, with everything that qualifies it. */
final class VerdictCard {
    private VerdictCard() {}

    static List<Tag> of(Verdict verdict, Measurement data, double alpha) {
        String finding = switch (verdict.finding()) {
            case IRREVERSIBLE -> "Irreversible";
            case NOT_DETECTED -> "Not detected";
            case INCONCLUSIVE -> "Inconclusive";
        };
        Recording used = data.recording();
        String basis = "From " + Wording.count(used.traces().size(), "trace") + " with "
                + Wording.count(
                        used.samples(), TraceCharts.sampleName(used.layout().kind()))
                + " after cleaning. Only lower bounds decide, at p < " + Typography.brief(alpha, 3)
                + " after allowing for all that were tried.";
        Tag card = Tag.of("div")
                .styled("verdict " + verdict.finding().id())
                .add(
                        Tag.of("p", finding).styled("finding"),
                        Tag.of("p", Html.sentence(verdict.sentence())).styled("sentence"));
        List<String> unsaid = verdict.warnings().stream()
                .filter(warning -> !verdict.sentence().contains(warning))
                .toList();
        if (!unsaid.isEmpty()) {
            card.add(Html.list(unsaid));
        }
        Tag note = Html.note(basis);
        if (verdict.finding() == Verdict.Finding.IRREVERSIBLE) {
            note.text(" Before you attribute this to the molecule, see the ")
                    .add(Tag.of("a", "controls").set("href", "#controls"))
                    .text(".");
        }
        return List.of(card.add(note));
    }
}
