package org.timearrow.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.timearrow.report.content.MeasuredData;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.data.CurrentMaps;
import org.timearrow.report.data.Excerpt;
import org.timearrow.report.data.Histograms;
import org.timearrow.report.data.MoleculeCharts;
import org.timearrow.report.data.StatePaths;
import org.timearrow.report.data.TraceCharts;
import org.timearrow.report.kinetics.DwellCharts;
import org.timearrow.report.kinetics.ModelCheck;
import org.timearrow.report.page.Html;
import org.timearrow.report.page.Section;
import org.timearrow.report.verdict.Controls;
import org.timearrow.report.verdict.MethodsParagraph;
import org.timearrow.report.verdict.ScaleEvidence;
import org.timearrow.report.verdict.VerdictCard;

/** The sections that only measured data has. They share one excerpt of the recording, read when it is first needed. */
final class MeasuredSections {
    private final ReportContent run;
    private final MeasuredData data;
    private final List<ResultRow> examined;
    private final StatePaths paths;
    private @Nullable Excerpt excerpt;
    private @Nullable ModelCheck check;

    MeasuredSections(ReportContent run, List<ResultRow> examined) {
        this.run = run;
        this.examined = examined;
        data = run.measured().orElseThrow();
        paths = new StatePaths(data.recording().layout(), examined);
    }

    Section verdict() {
        return Section.of("Verdict", () -> VerdictCard.of(data, quotable(), run.alpha()));
    }

    Section evidence() {
        return Section.of("Evidence", () -> ScaleEvidence.of(data, run.alpha()));
    }

    Section molecules() {
        return Section.of("Molecules", () -> MoleculeCharts.of(data));
    }

    /** Whether the model fits, in a sentence for each way in which it does not. */
    List<String> misfits() {
        try {
            return paths.model().isEmpty()
                    ? List.of()
                    : Stream.of(check().signalMisfit(), check().dwellMisfit())
                            .flatMap(Optional::stream)
                            .toList();
        } catch (RuntimeException unreadable) {
            // The sections that draw the data say what went wrong; the verdict must still be shown.
            return List.of("The fit of " + paths.label() + " could not be checked against the data.");
        }
    }

    List<Section> pictures() {
        return List.of(
                Section.of("Current", () -> CurrentMaps.of(excerpt())),
                Section.of("Traces", () -> TraceCharts.of(data, paths)),
                Section.of(
                        "Signal",
                        () -> Stream.concat(
                                        check().signalMisfit().map(Html::warning).stream(),
                                        Histograms.of(excerpt(), paths, examined).stream())
                                .toList()),
                Section.of("Dwells and transitions", () -> DwellCharts.of(check())));
    }

    Section controls() {
        return Section.of(
                "Controls", () -> Controls.of(data.recording().layout().kind()));
    }

    Section methods() {
        return Section.of("Methods", () -> MethodsParagraph.of(run, paths, quotable()));
    }

    /** No number of a model that fits badly is set before the reader as a result. */
    private List<ResultRow> quotable() {
        return misfits().isEmpty()
                ? examined
                : examined.stream()
                        .filter(row -> !paths.fit().orElseThrow().equals(row))
                        .toList();
    }

    private Excerpt excerpt() {
        if (excerpt == null) {
            excerpt = Excerpt.of(data.recording());
        }
        return excerpt;
    }

    private ModelCheck check() {
        if (check == null) {
            check = new ModelCheck(excerpt(), paths);
        }
        return check;
    }
}
