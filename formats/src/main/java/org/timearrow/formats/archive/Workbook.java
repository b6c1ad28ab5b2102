package org.timearrow.formats.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamReader;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.Account;
import org.timearrow.formats.file.BinaryInput;
import org.timearrow.formats.text.Xml;

/** Writes the sheets of an Office Open XML workbook as text with tabs, a line for each row. */
final class Workbook {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final double DAY = 86_400;
    private static final Pattern CELL = Pattern.compile("([A-Z]{1,3})\\d+");

    /**
     * A sheet, and the file that holds its text.
     *
     * @param rows those with any value
     * @param hasColumns whether any row has more than one
     * @param hasTimes whether any cell is formatted as a time or a date
     */
    record Page(String name, Path text, long rows, long numericRows, boolean hasColumns, boolean hasTimes) {}

    private final ZipFile archive;
    private final Path place;
    private final Unpacked unpacked;
    private final List<StringBuilder> strings = new ArrayList<>();

    /** For each style, whether it shows a number of days as a time or a date. */
    private final List<Boolean> timeStyles = new ArrayList<>();

    Workbook(ZipFile archive, Path place, Unpacked unpacked) {
        this.archive = archive;
        this.place = place;
        this.unpacked = unpacked;
    }

    List<Page> pages() throws IOException {
        Map<String, String> parts = new HashMap<>();
        Map<String, String> sheets = new LinkedHashMap<>();
        read("xl/_rels/workbook.xml.rels", xml -> {
            if (starts(xml, "Relationship")) {
                String target = Xml.attribute(xml, "Target");
                String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                parts.put(Xml.attribute(xml, "Id"), path);
                parts.put(Xml.attribute(xml, "Type").replaceFirst(".*/", ""), path);
            }
        });
        read("xl/workbook.xml", xml -> {
            if (starts(xml, "sheet")) {
                sheets.put(Xml.attribute(xml, "name"), parts.getOrDefault(Xml.attribute(xml, "id"), ""));
            }
        });
        if (parts.containsKey("sharedStrings")) {
            read(parts.get("sharedStrings"), new Strings()::accept);
        }
        if (parts.containsKey("styles")) {
            readStyles(parts.get("styles"));
        }
        List<Page> pages = new ArrayList<>();
        for (Map.Entry<String, String> sheet : sheets.entrySet()) {
            String label = sheet.getKey().replaceAll("[^\\w .+-]", "_").replaceFirst("(?<=.{31}).*", "");
            Path text = sheets.size() == 1 ? place : place.resolveSibling(place.getFileName() + "[" + label + "]");
            text = Files.exists(text) ? text.resolveSibling(text.getFileName() + "" + pages.size()) : text;
            try (Writer out = Files.newBufferedWriter(text)) {
                Cells cells = new Cells(out);
                read(sheet.getValue(), cells::accept);
                pages.add(new Page(
                        sheet.getKey(), text, cells.rows, cells.numericRows, cells.hasColumns, cells.hasTimes));
            }
        }
        return pages;
    }

    private void read(String part, Consumer<XMLStreamReader> visitor) throws IOException {
        ZipEntry entry = archive.getEntry(part);
        if (entry == null) {
            throw new InputException(
                    "the workbook lacks its part " + Account.quote(part), "save it again as .xlsx or as CSV");
        }
        try (InputStream in = new BufferedInputStream(unpacked.stream(archive, entry))) {
            in.mark(3);
            if (!Arrays.equals(in.readNBytes(3), "\ufeff".getBytes(StandardCharsets.UTF_8))) {
                in.reset();
            }
            Xml.read(in, Path.of(place + ", " + part.replaceAll("[^\\w./]", "_")), visitor);
        }
    }

    private void readStyles(String part) throws IOException {
        Map<String, String> codes = new HashMap<>();
        Set<String> open = new HashSet<>();
        read(part, xml -> {
            if (starts(xml, "numFmt")) {
                codes.put(Xml.attribute(xml, "numFmtId"), Xml.attribute(xml, "formatCode"));
            } else if (starts(xml, "cellXfs")) {
                open.add("cellXfs");
            } else if (starts(xml, "xf") && !open.isEmpty()) {
                String id = Xml.attribute(xml, "numFmtId");
                // The standard fixes the formats 14 to 22 and 45 to 47 as dates and times.
                timeStyles.add(id.matches("1[4-9]|2[0-2]|4[5-7]")
                        || codes.getOrDefault(id, "")
                                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^]hms]*]", "")
                                .matches("(?i).*(:[ms]|yy|dd|\\[[hms]).*"));
            }
        });
    }

    private static boolean starts(XMLStreamReader xml, String name) {
        return xml.isStartElement() && xml.getLocalName().equals(name);
    }

    /** Collects the characters of a cell or a shared string, without formulas and phonetic aids. */
    private static final class Content {
        private StringBuilder text = new StringBuilder();
        private boolean within;
        private boolean phonetic;

        void accept(XMLStreamReader xml) {
            if (xml.isStartElement() || xml.isEndElement()) {
                phonetic = xml.getLocalName().equals("rPh") ? xml.isStartElement() : phonetic;
                within = starts(xml, "t") || starts(xml, "v");
            } else if (within && !phonetic && xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
    }

    private final class Strings {
        private final Content content = new Content();

        void accept(XMLStreamReader xml) {
            if (starts(xml, "si")) {
                content.text = new StringBuilder();
                strings.add(content.text);
            }
            content.accept(xml);
        }
    }

    private final class Cells {
        private final Writer out;
        private final Content content = new Content();
        private final StringBuilder line = new StringBuilder();
        private int row;
        private int column;
        private int tabs;
        private int values;
        private boolean numeric;
        private String type = "";
        private String style = "";
        private long rows;
        private long numericRows;
        private boolean hasColumns;
        private boolean hasTimes;

        Cells(Writer out) {
            this.out = out;
        }

        void accept(XMLStreamReader xml) {
            content.accept(xml);
            if (starts(xml, "row")) {
                int next = Xml.attribute(xml, "r").isEmpty() ? row + 1 : index(Xml.attribute(xml, "r"), MOST_ROWS + 1);
                require(next > row);
                write("\n".repeat(next - row - 1));
                row = next;
                column = -1;
                tabs = 0;
                values = 0;
                numeric = false;
                line.setLength(0);
            } else if (starts(xml, "c")) {
                Matcher name = CELL.matcher(Xml.attribute(xml, "r"));
                int next = name.matches()
                        ? name.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1
                        : column + 1;
                require(next > column && next < MOST_COLUMNS);
                column = next;
                type = Xml.attribute(xml, "t");
                style = Xml.attribute(xml, "s");
                content.text.setLength(0);
            } else if (xml.isEndElement() && xml.getLocalName().equals("c") && !content.text.isEmpty()) {
                String value = value(content.text.toString());
                unpacked.spend(value.length() + (long) column - tabs);
                line.append("\t".repeat(column - tabs)).append(value);
                tabs = column;
                values++;
                numeric |= value.matches("[-+]?\\.?\\d.*");
            } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
                write(line + "\n");
                rows += values > 0 ? 1 : 0;
                numericRows += numeric ? 1 : 0;
                hasColumns |= values > 1;
            }
        }

        private String value(String stored) {
            if (type.equals("e")) {
                return "#N/A";
            }
            if ((type.isEmpty() || type.equals("n"))
                    && !style.isEmpty()
                    && !timeStyles.isEmpty()
                    && timeStyles.get(index(style, timeStyles.size()))) {
                hasTimes = true;
                try {
                    // A number of days holds a time of today to about a microsecond.
                    return Double.toString(Math.rint(Double.parseDouble(stored) * DAY * 1e5) / 1e5);
                } catch (NumberFormatException e) {
                    require(false);
                }
            }
            String text = (type.equals("s")
                            ? strings.get(index(stored.strip(), strings.size())).toString()
                            : stored)
                    .replaceAll("\\p{Cc}", " ");
            return text.stripLeading().startsWith("\"")
                            && text.chars().filter(c -> c == '"').count() % 2 == 1
                    ? text.replace('"', '\'')
                    : text;
        }

        private int index(String digits, int limit) {
            require(digits.matches("\\d{1,9}") && Integer.parseInt(digits) < limit);
            return Integer.parseInt(digits);
        }

        private void require(boolean condition) {
            if (!condition) {
                throw new InputException(
                        "a cell after row " + row + " has an impossible place, style or value", BinaryInput.COPY_AGAIN);
            }
        }

        private void write(String text) {
            try {
                out.write(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
