package org.timearrow.report.estimates;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.timearrow.numerics.text.Figures;
import org.timearrow.report.content.ResultRow;
import org.timearrow.report.markup.Tag;
import org.timearrow.report.markup.Typography;
import org.timearrow.report.page.Html;

/** The estimators' warnings, numbered. Those that differ only in their figures count as one. */
public final class Warnings {
    private static final int MOST = 60;
    private static final Pattern FIGURE = Pattern.compile("-?\\d[\\d.,]*+(?:[eE][-+]?\\d+)?");

    private record Topic(String label, String wording) {
        static Topic of(ResultRow row, String warning) {
            return new Topic(row.label(), FIGURE.matcher(warning).replaceAll("#"));
        }
    }

    private record Note(int number, String first, Set<String> variants, Set<String> jobs) {}

    private final Map<Topic, Note> notes = new LinkedHashMap<>();

    public Warnings(List<ResultRow> rows) {
        for (ResultRow row : rows) {
            for (String warning : row.estimate().warnings()) {
                int next = notes.size() + 1;
                Note note = notes.computeIfAbsent(
                        Topic.of(row, warning), topic -> new Note(next, warning, new HashSet<>(), new HashSet<>()));
                note.variants().add(warning);
                note.jobs().add(row.key());
            }
        }
    }

    /** The numbers of the warnings of these rows, as text. */
    String numbers(List<ResultRow> rows) {
        return rows.stream()
                .flatMap(row -> row.estimate().warnings().stream().map(warning -> Topic.of(row, warning)))
                .map(topic -> Objects.requireNonNull(notes.get(topic)).number())
                .distinct()
                .sorted()
                .limit(MOST)
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    }

    public List<Tag> content() {
        if (notes.isEmpty()) {
            return List.of();
        }
        Tag list = Tag.of("ol").styled("warnings");
        notes.entrySet().stream().limit(MOST).forEach(entry -> {
            Note note = entry.getValue();
            Tag item = Tag.of("li")
                    .add(Tag.of("strong", Typography.shortened(entry.getKey().label(), 60) + ": "))
                    .text(Html.sentence(note.first()));
            if (note.jobs().size() > 1 || note.variants().size() > 1) {
                String others = note.variants().size() > 1 ? "; the figures are those of the first" : "";
                item.add(Tag.of("span", " (" + Figures.count(note.jobs().size(), "result") + others + ")")
                        .styled("note"));
            }
            list.add(item);
        });
        return notes.size() > MOST
                ? List.of(list, Html.note(Html.rest(notes.size() - MOST, "warning")))
                : List.of(list);
    }
}
