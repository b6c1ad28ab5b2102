package org.timearrow.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.timearrow.report.content.ComparisonContent;
import org.timearrow.report.content.ReportContent;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** The pictures of each condition's own report, folded away. */
final class ConditionPictures {
    /** Each takes about half a megabyte. */
    private static final int MOST_CONDITIONS = 12;

    private ConditionPictures() {}

    static List<Tag> of(ComparisonContent conditions) {
        List<ComparisonContent.Line> judged = conditions.lines().stream()
                .filter(line -> line.alone().isPresent())
                .toList();
        List<Tag> content = new ArrayList<>(List.of(Html.note("States are numbered here as in each condition's own fit."
                + (judged.size() > MOST_CONDITIONS
                        ? " The first " + MOST_CONDITIONS + " conditions are drawn; analyze draws any other."
                        : ""))));
        for (ComparisonContent.Line line : judged.subList(0, Math.min(judged.size(), MOST_CONDITIONS))) {
            ReportContent run = line.alone().orElseThrow();
            MeasuredSections own = new MeasuredSections(
                    run, run.rows().stream().filter(row -> row.replicate() == 0).toList());
            Tag folded = Html.folded(Typography.shortened(line.name(), 200)
                    + (own.misfits().isEmpty() ? "" : " (the model fits badly)"));
            Stream.of(List.of(own.evidence(), own.molecules()), own.pictures(), List.of(own.methods()))
                    .flatMap(List::stream)
                    .filter(section -> !section.content().isEmpty())
                    .forEach(section ->
                            folded.add(Tag.of("h3", section.heading())).add(section.content()));
            content.add(folded);
        }
        return judged.isEmpty() ? List.of() : content;
    }
}
