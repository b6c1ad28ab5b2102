package org.timearrow.report.page;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.timearrow.report.markup.Tag;

/** A part of the report. One without content is left out. */
public record Section(String heading, List<Tag> content) {
    /** Makes the content now. If that fails, as when a file has gone since it was read, the results are still saved. */
    public static Section of(String heading, Supplier<List<Tag>> content) {
        try {
            return new Section(heading, content.get());
        } catch (RuntimeException | LinkageError e) {
            return new Section(
                    heading,
                    List.of(Tag.of("p", "This part could not be made: " + e).styled("fault")));
        }
    }

    private String id() {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    public Tag link() {
        return Tag.of("a", heading).set("href", "#" + id());
    }

    public Tag toTag() {
        return Tag.of("section").set("id", id()).add(Tag.of("h2", heading)).add(content);
    }
}
