package org.timearrow.report.page;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.chart.Chart;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;

/** The building blocks of the page. */
public final class Html {
    private static final int LONGEST_SENTENCE = 1500;
    private static final int LONGEST_LIST = 30;

    private Html() {}

    public static Tag note(String text) {
        return Tag.of("p", text).styled("note");
    }

    public static Tag warning(String text) {
        return Tag.of("p", text).styled("warning");
    }

    public static String sentence(String text) {
        return Typography.shortened(text, LONGEST_SENTENCE);
    }

    public static Tag list(List<String> sentences) {
        Tag list = Tag.of("ul");
        sentences.stream().limit(LONGEST_LIST).forEach(text -> list.add(Tag.of("li", sentence(text))));
        return sentences.size() > LONGEST_LIST
                ? list.add(Tag.of("li", rest(sentences.size() - LONGEST_LIST, "item")))
                : list;
    }

    /** Says where to find what was left out. */
    public static String rest(long count, String noun) {
        return "Left out here: " + Figures.count(count, noun) + "; results.json has everything.";
    }

    public static Tag folded(String summary, Tag... content) {
        return Tag.of("details").add(Tag.of("summary", summary)).add(content);
    }

    /** Charts side by side, each with a link that holds its SVG file. */
    public static Tag figures(List<Chart> charts) {
        return Tag.of("div")
                .styled("figures")
                .add(charts.stream().map(Html::figure).toList());
    }

    /** A chart with something to read beside it. */
    public static Tag beside(Chart chart, List<Tag> text) {
        return Tag.of("div").styled("figures").add(figure(chart), Tag.of("div").add(text));
    }

    private static Tag figure(Chart chart) {
        byte[] file = (chart.svg() + "\n").getBytes(StandardCharsets.UTF_8);
        String stem = Typography.shortened(chart.title(), 80)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9.]+", "-")
                .replaceAll("^[-.]+|[-.]+$", "");
        Tag download = Tag.of("a", "Download SVG")
                .set("download", (stem.isEmpty() ? "chart" : stem) + ".svg")
                .set("href", "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(file));
        return Tag.of("figure").add(chart.svg(), download);
    }
}
