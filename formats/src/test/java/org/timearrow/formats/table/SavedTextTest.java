package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;
import org.timearrow.formats.Samples;

/** One table as people, Windows and spreadsheets save it. */
class SavedTextTest extends TextFiles {
    private static final String CLEAN = "time (s),donor,acceptor\n0,3.5,0.5\n0.5,1.0,3.0\n1,2.5,2.5\n";
    private static final String SAMPLES = "0.125/3.5/0.5 0.75/1/3 0.5/2.5/2.5";

    static Stream<String> forms() {
        return Stream.of(
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r\r\n"),
                CLEAN.replace("\n", "\n\n"),
                CLEAN.replace("\n", ", ,\n") + ",,,,\n\u001a",
                CLEAN.strip(),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', '\t').replace('.', ','),
                CLEAN.replace(',', ' ').replace('.', ','),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", " | "),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
                CLEAN.replaceAll("(\\d)\\.(\\d)", "\"$1,$2\""),
                "sep=,\nRun 7, 25 \u00b0C\n2024\n\n# a remark\n" + CLEAN,
                "# " + CLEAN,
                CLEAN.replace("acceptor\n", "acceptor\n-,-,-\n"),
                CLEAN.replace("time (s),donor,acceptor", "Time,Donor,Acceptor\ns,counts,counts"),
                CLEAN.replace("\n1,", "\ntime (s),donor,acceptor\n1,"),
                "\"\",\"t\",\"donor\",\"acceptor\"\n\"1\",0,3.5,0.5\n\"2\",0.5,1,3\n\"3\",1,2.5,2.5\n",
                "\"t\" \"donor\" \"acceptor\"\n\"1\" 0 3.5 0.5\n\"2\" 0.5 1 3\n\"3\" 1 2.5 2.5\n",
                "acceptor,note,t/ms,donor\n0.5,\"a, b\",0,3.5\n3,,500,1\n2.5,c,1000,2.5\n");
    }

    @ParameterizedTest
    @MethodSource("forms")
    void theFormChangesNoNumber(String text) throws IOException {
        Reading reading = read(text, null);
        assertEquals(SAMPLES, samples(reading));
        assertEquals(0.5, reading.recording().layout().interval());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void norDoesTheEncodingOrGzip(String charset, boolean marked) throws IOException {
        byte[] bytes =
                ((marked ? "\ufeff" : "") + CLEAN.replace("(s)", "(\u00b5s)")).getBytes(Charset.forName(charset));
        for (Path file : List.of(
                Files.write(folder.resolve("a.csv"), bytes),
                Files.write(folder.resolve("a.csv.gz"), Samples.gzip(bytes)))) {
            Reading reading = Lab.read(file);
            assertEquals(SAMPLES, samples(reading));
            assertEquals(5e-7, reading.recording().layout().interval());
        }
    }

    @Test
    void commasAreSettledByTheFileOrTheUser() throws IOException {
        assertEquals("0.5 1.25", samples(read("signal\\0,5\\1,25", null)));
        assertEquals("0.5 -0.05", samples(read("0,5\\-0,05", null)));
        assertEquals("1234 987", samples(read("t;signal\\0;1,234\\1;987", "decimal=point")));
        assertEquals("1.234 987", samples(read("t;signal\\0;1,234\\1;987", "decimal=comma")));
    }

    @Test
    void doubtfulAndBrokenTextIsRefusedAtItsLine() throws IOException {
        assertRefused("--set decimal=comma", "t;signal\\0;1,234\\1;987", null);
        assertRefused("table.txt:3: 'abc' in 'signal' is not a number", "t,signal\\0,1.5\\1,abc\\2,2.5", null);
        assertRefused("table.txt:2: 'x'", "t,state\\0,x\\1,1\\2,2", null);
        assertRefused("table.txt:4: 'End'", "state\\0\\1\\End", null);
        assertRefused(
                "table.txt:3: the line has 3 fields", "t,signal\\0,1.5\\1,2,5\\" + rows(9, i -> i + 2 + ",1"), null);
        assertRefused("table.txt:1: '3O0.5'", "3O0.5,100\\" + "100,300\\300,200\\".repeat(20), "kind=fret");
        assertRefused("table.txt:2: a quotation mark", "note,state\\\"two\\lines\",1\\" + "a,2\\".repeat(9), null);
        assertRefused("the file is empty", "\\ \\", null);
        assertRefused("no rows of data", "time,state\\", null);
        assertRefused("zero bytes", "t,signal\\0,1\\\0\0\0", null);
    }

    @Test
    void proseIsPassedOverButDamagedDataIsNot() throws IOException {
        assertNull(
                Lab.formatOf(write("notes.txt", "Measured on 3 May with the new buffer.\\The laser drifted a bit.")));
        assertNull(Lab.formatOf(write("README.txt", "1,2,3")));
        for (String text :
                List.of("", "time,state", "open\\shut\\open", "high FRET\\low FRET\\".repeat(20), "0.1\\x")) {
            assertNotNull(Lab.formatOf(write("trace.txt", text)), text);
        }
    }

    @Test
    void limitsAreNamed() throws IOException {
        assertRefused("limit of 16 MB", "state\\" + "1".repeat(17 << 20), null);
        assertRefused("the limit is 20000", ("1,".repeat(20_001) + "\\").repeat(2), null);
        assertRefused("limit of 4096", "state\\" + rows(5000, Integer::toString), null);
        byte[] member = Samples.gzip(("#" + " ".repeat(4 << 20) + "\n").getBytes(StandardCharsets.US_ASCII));
        Path bomb = Files.write(
                folder.resolve("bomb.csv.gz"),
                Samples.gzip(("state\n" + "1\n".repeat(1000)).getBytes(StandardCharsets.US_ASCII)));
        for (int i = 0; i < 70; i++) {
            Files.write(bomb, member, StandardOpenOption.APPEND);
        }
        Lab.assertRefused("unpacks to more than 256 MB", bomb);
    }
}
