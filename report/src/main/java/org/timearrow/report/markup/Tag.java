package org.timearrow.report.markup;

import java.util.List;
import java.util.Set;

/** An HTML or SVG element under construction. Every text and attribute is escaped on entry, so none can become markup. */
public final class Tag {
    private static final Set<String> VOID = Set.of("meta", "link");
    private static final int REPLACEMENT = 0xFFFD;

    private final String name;
    private final StringBuilder attributes = new StringBuilder();
    private final StringBuilder content = new StringBuilder();

    private Tag(String name) {
        this.name = name;
    }

    public static Tag of(String name) {
        return new Tag(name);
    }

    public static Tag of(String name, String text) {
        return new Tag(name).text(text);
    }

    public Tag set(String attribute, String value) {
        escape(value, attributes.append(' ').append(attribute).append("=\""));
        attributes.append('"');
        return this;
    }

    public Tag set(String attribute, double pixels) {
        return set(attribute, pixels(pixels));
    }

    public Tag styled(String cssClass) {
        return set("class", cssClass);
    }

    public Tag text(String text) {
        escape(text, content);
        return this;
    }

    /** Appends text in which kB stands for Boltzmann's constant. */
    public Tag thermal(String text) {
        String[] parts = text.split("(?<=\\bk)B(?=T?\\b)", -1);
        text(parts[0]);
        for (int index = 1; index < parts.length; index++) {
            add(Tag.of("sub", "B")).text(parts[index]);
        }
        return this;
    }

    /** Appends the children as they are now. */
    public Tag add(Tag... children) {
        return add(List.of(children));
    }

    /** Appends the children as they are now. */
    public Tag add(List<Tag> children) {
        children.forEach(content::append);
        return this;
    }

    /** A length to a tenth of a pixel. */
    public static String pixels(double length) {
        if (!Double.isFinite(length)) {
            throw new IllegalArgumentException("a length of " + length + " pixels");
        }
        long tenths = Math.abs(Math.round(10 * length));
        return (length < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static void escape(String text, StringBuilder out) {
        text.codePoints().forEach(point -> {
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isPrintable(point) ? point : REPLACEMENT);
            }
        });
    }

    /** Excludes what XML forbids, and the marks that would turn the surrounding text around. */
    private static boolean isPrintable(int point) {
        boolean forbidden = (Character.isISOControl(point) && point != '\n' && point != '\t')
                || Character.getType(point) == Character.SURROGATE
                || point == 0xFFFE
                || point == 0xFFFF;
        return !forbidden && !(point >= 0x202A && point <= 0x202E) && !(point >= 0x2066 && point <= 0x2069);
    }

    @Override
    public String toString() {
        return "<" + name + attributes + (VOID.contains(name) ? "/>" : ">" + content + "</" + name + ">");
    }
}
