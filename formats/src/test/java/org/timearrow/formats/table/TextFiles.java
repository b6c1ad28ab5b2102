package org.timearrow.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** Writes the tables of a test, in which a backslash stands for a line end. */
abstract class TextFiles {
    @TempDir
    Path folder;

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\\', '\n'));
    }

    Reading read(String text, String options) throws IOException {
        return Lab.read(write("table.txt", text), words(options));
    }

    void assertRefused(String words, String text, String options) throws IOException {
        Lab.assertRefused(words, write("table.txt", text), words(options));
    }

    private static String[] words(String options) {
        return options == null
                ? new String[0]
                : Pattern.compile(" ").splitAsStream(options).toArray(String[]::new);
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\\", "", "\\"));
    }
}
