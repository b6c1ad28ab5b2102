package org.timearrow.report.verdict;

import java.util.List;
import java.util.Locale;
import org.timearrow.api.data.Recording;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.Conclusion;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.data.TraceCharts;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** The answer for measured data, with everything that qualifies it. */
public final class VerdictCard {
    private VerdictCard() {}

    /** Takes the rows whose fits may be quoted. */
    public static List<Tag> of(MeasuredData data, List<ResultRow> fits, double alpha) {
        Conclusion verdict = data.conclusion();
        String words = verdict.finding().replace('-', ' ');
        String finding = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        Recording used = data.recording();
        String basis = "From " + Figures.count(used.traces().size(), "trace") + " with "
                + Figures.count(
                        used.samples(), TraceCharts.sampleName(used.layout().kind()))
                + " after cleaning. It takes p < " + Typography.brief(alpha, 3)
                + " for an arrow of time that the instrument cannot have made, after allowing for all that was tried; fitted models never decide.";
        Tag card = Tag.of("div")
                .styled("verdict " + verdict.finding())
                .add(
                        Tag.of("p", finding).styled("finding"),
                        Tag.of("p").thermal(Html.sentence(verdict.sentence())).styled("sentence"));
        if (verdict.isIrreversible()) {
            card.add(KeyFigures.of(data, KeyFigures.drivenFit(fits, alpha)));
        }
        verdict.hiddenDriving()
                .ifPresent(evidence -> card.add(
                        Tag.of("p", "Hidden driving").styled("finding"),
                        Tag.of("p").thermal(Html.sentence(evidence)).styled("sentence")));
        List<String> unsaid = verdict.warnings().stream()
                .filter(warning -> !verdict.sentence().contains(warning))
                .toList();
        if (!unsaid.isEmpty()) {
            card.add(Html.list(unsaid));
        }
        Tag note = Html.note(basis);
        if (verdict.isIrreversible()) {
            note.text(" Before you attribute this to the molecule, see the ")
                    .add(Tag.of("a", "controls").set("href", "#controls"))
                    .text(".");
        }
        String unit = used.layout().timeUnit();
        return List.of(
                card.add(note),
                Tag.of("p")
                        .styled("note")
                        .thermal("kB is Boltzmann's constant: 1 kB/" + unit
                                + " means that the molecule, or whatever one trace follows, dissipates 1 kBT each "
                                + (unit.equals("s") ? "second" : unit) + "."
                                + (data.temperature().isEmpty()
                                        ? " For the power in watts, give --temperature."
                                        : unit.equals("s") ? "" : " For watts, the files must state their time.")));
    }
}
