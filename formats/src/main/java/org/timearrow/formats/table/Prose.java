package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.timearrow.api.InputException;
import org.timearrow.formats.file.FileBytes;
import org.timearrow.formats.roles.Heading;

/** Tells the files that merely accompany data from those that are, or were meant to be, tables. */
final class Prose {
    private static final Pattern DOCUMENT_NAME = Pattern.compile(
            "(.*[^a-z])?(read_?me|licen[cs]e|copying|copyright|changelog|citation|authors)([^a-z].*)?|description|notice|makefile|plumed\\.dat|thumbs\\.db|\\..*|~\\$.*");
    private static final Set<String> OTHER_EXTENSIONS = Set.of(("md rst tex bib html htm xml yaml yml json toml ini cfg"
                    + " log set pdf doc docx rtf odt png jpg jpeg gif svg tif tiff py m r sh bat ipynb md5 sha256 bak pks")
            .split(" "));
    private static final Set<String> TABLE_EXTENSIONS = Set.of("csv", "tsv", "dat", "tab", "asc", "xls", "xlsx");
    private static final String SEPARATORS = " \t\n\013\f\r,;|\"";
    private static final int WORDS_JUDGED = 5000;
    private static final int LINES_JUDGED = 120;

    private Prose() {}

    static boolean accompaniesData(Path file) throws IOException {
        String extension = FileBytes.extension(file);
        if (DOCUMENT_NAME.matcher(FileBytes.name(file)).matches() || OTHER_EXTENSIONS.contains(extension)) {
            return true;
        }
        List<String> lines;
        try {
            lines = TableHead.firstLines(file, LINES_JUDGED);
        } catch (InputException damaged) {
            return false;
        }
        if (!lines.isEmpty()
                && lines.get(0).contains("estimator")
                && lines.get(0).contains("guarantee")) {
            return true;
        }
        if (TABLE_EXTENSIONS.contains(extension)) {
            return false;
        }
        if (lines.stream().anyMatch(line -> line.indexOf('\0') >= 0)) {
            return !extension.equals("txt");
        }
        return isProse(lines.stream().filter(TableHead::isFilled).toList());
    }

    /** Lines of several words that neither repeat, nor hold many numbers, nor name columns. */
    private static boolean isProse(List<String> lines) {
        List<String> tail = lines.subList(Math.max(0, lines.size() - 50), lines.size());
        List<String> words = words(String.join(" ", tail));
        List<String> names = words.stream().filter(word -> !isNumber(word)).toList();
        List<String> top = words(lines.isEmpty() ? "" : lines.get(0));
        long roles = top.stream()
                .filter(word -> word.length() > 1 && Heading.of(word).role().isPresent())
                .count();
        boolean bareHeader = 2 * roles > top.size() || (roles > 0 && top.size() <= 2);
        return words.size() > 1.5 * tail.size()
                && 3 * (words.size() - names.size()) < words.size()
                && 3 * Set.copyOf(names).size() > words.size()
                && !bareHeader;
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(text, SEPARATORS);
                tokens.hasMoreTokens() && words.size() < WORDS_JUDGED; ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    /** A digit after any sign and point, and then only what a number can hold. */
    private static boolean isNumber(String word) {
        int at = "+-\u2212".indexOf(word.charAt(0)) < 0 ? 0 : 1;
        at += word.startsWith(".", at) ? 1 : 0;
        int first = at;
        while (at < word.length() && (at == first ? "0123456789" : "0123456789.eE+-").indexOf(word.charAt(at)) >= 0) {
            at++;
        }
        return at > first && at == word.length();
    }
}
