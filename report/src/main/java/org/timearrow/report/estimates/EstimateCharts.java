package org.timearrow.report.estimates;

import java.util.ArrayList;
import java.util.List;
import org.timearrow.report.estimates.Panels.Panel;
import org.timearrow.report.estimates.Panels.View;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.page.Html;

/** The estimates with their intervals and the true value: curves along a numeric key, otherwise rows. */
public final class EstimateCharts {
    private static final int MOST_PANELS = 36;

    private EstimateCharts() {}

    public static List<Tag> of(List<Summary> summaries) {
        List<Summary> drawn = summaries.stream()
                .filter(summary -> summary.first().replicate() == 0)
                .toList();
        Panels panels = new Panels(drawn);
        List<Tag> content = new ArrayList<>(List.of(Html.note(caption(summaries))));
        for (View view : panels.views()) {
            if (!view.heading().isEmpty()) {
                content.add(Tag.of("h3", view.heading()));
            }
            content.addAll(draw(panels, view.panels()));
        }
        return content;
    }

    private static String caption(List<Summary> summaries) {
        if (summaries.stream().allMatch(summary -> summary.first().input().exact())) {
            return "These are exact values for unlimited data, so they have no error bars.";
        }
        if (summaries.stream().anyMatch(summary -> summary.rows().size() > 1)) {
            return "Each point is the mean of its replicates, and its bar the 95 % interval of that mean."
                    + " It counts as unreliable unless every replicate is ok.";
        }
        if (summaries.stream().anyMatch(summary -> !summary.first().isAsRecorded())) {
            return "Bars are 95 % intervals. The bounds marked @ are at that time scale, beyond the instrument's response, and give the limit."
                    + " The others see the recording as it is, with any arrow of the instrument's.";
        }
        return "Bars are 95 % intervals; short ones hide behind their markers, and exact values have none."
                + (summaries.stream().anyMatch(summary -> summary.first().replicate() > 0)
                        ? " The first replicate is drawn."
                        : "");
    }

    private static List<Tag> draw(Panels panels, List<Panel> all) {
        List<Panel> shown = all.subList(0, Math.min(all.size(), MOST_PANELS));
        List<Tag> content = new ArrayList<>(panels.axis()
                .filter(panels::isNumeric)
                .map(key -> new CurveCharts(key, panels.values(key)).of(shown))
                .orElseGet(() -> new RowCharts(panels).of(shown, MOST_PANELS)));
        if (all.size() > shown.size()) {
            content.add(Html.note(Html.rest(all.size() - shown.size(), "panel")));
        }
        return content;
    }
}
