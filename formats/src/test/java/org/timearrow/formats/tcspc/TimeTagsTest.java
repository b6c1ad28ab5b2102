package org.timearrow.formats.tcspc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertRefused;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;
import org.timearrow.formats.Samples;

/** Records written bit by bit from the makers' descriptions. */
class TimeTagsTest {
    @TempDir
    Path folder;

    private Path ptu(int type, int... records) throws IOException {
        return Files.write(folder.resolve("a.ptu"), Samples.ptu(type, records.length, records));
    }

    /** Each is a photon at tick 5, an overflow, a marker, perhaps a sync event, and a photon 7 ticks after the overflow. */
    @ParameterizedTest
    @CsvSource(textBlock = """
                    00010203, 00000005 f0000000 f0000012 10000007,          0, 1, 210698240
                    00010303, 10640005 f0000000 f0020003 20640007,          1, 2, 65536
                    00010204, 00000005 fe000003 84000001 80000002 02000007, 0, 1, 33552000
                    00010304, 00000405 fe000003 84000001 02000407,          0, 1, 1024
                    01010204, 00000005 fe000003 84000001 80000002 02000007, 0, 1, 100663296
                    00010205, 00000005 fe000000 84000001 02000007,          0, 1, 33554432
                    00010206, 00000005 fe000001 84000001 02000007,          0, 1, 33554432
                    00010207, 00000005 ffffffff 84000001 7e000007,          0, 63, 1125899873288192
                    01010304, 00000405 fe000003 84000001 02000407,          0, 1, 3072
                    00010305, 00000405 fe000000 84000001 02000407,          0, 1, 1024
                    00010306, 00000405 fe000001 84000001 02000407,          0, 1, 1024
                    00010307, 00000405 fe0003ff 9e000001 0e000407,          0, 7, 1047552
                    """)
    void everyPicoQuantRecordType(String type, String records, int first, int second, long overflow)
            throws IOException {
        int[] words = Pattern.compile(" ")
                .splitAsStream(records)
                .mapToInt(HexFormat::fromHexDigits)
                .toArray();
        Reading reading = Lab.read(ptu(HexFormat.fromHexDigits(type), words));
        assertEquals("{" + first + ": 1, " + second + ": 1}", Lab.fact(reading, "detectors"));
        assertEquals("5", Lab.fact(reading, "first_tick"));
        assertEquals(Long.toString(overflow + 7), Lab.fact(reading, "last_tick"));
    }

    @Test
    void damagedPicoQuantFilesNameTheByte() throws IOException {
        Path file = Files.write(folder.resolve("a.ptu"), Samples.ptu(0x00010307, 3, 5, 6));
        assertRefused("a.ptu, byte 320: the file ends after 2 of the 3 records", file);
        assertRefused("a.ptu, byte 316: a PicoHarp has no channel 9", ptu(0x00010203, 5, 0x90000000));
        assertRefused("unknown record type", ptu(0x00010299, 5));
        assertSaid(
                "a.ptu, byte 316: the timestamps go backwards",
                Lab.read(ptu(0x00010207, 9, 5, 6)).warnings());
    }

    private Reading spc(int size, long... records) throws IOException {
        return Lab.read(Files.write(folder.resolve("a.spc"), Samples.records(size, records)), "tick=1");
    }

    @Test
    void spc130() throws IOException {
        // A photon, one after an overflow, 3 overflows, a marker after an overflow, an invalid photon, one after a gap.
        Reading reading =
                spc(4, 0x8000005fL, 0x01230005, 0x41231002, 0xc0000003L, 0xd0001009L, 0x8000000aL, 0x2123100b);
        assertEquals("0@5 1@4098 | 1@20491", samples(reading));
    }

    @Test
    void spc600InBothModes() throws IOException {
        assertEquals("0@5 1@65541 0@131073", samples(spc(4, 0x800001f4L, 0x000005ff, 0x03000510, 0x40000120)));
        assertEquals(
                "0@65541 3@16777218", samples(spc(6, 0x01f41000L, 0x000500010123L, 0x000000003000L, 0x000203000123L)));
    }

    @Test
    void interleavedLasersAreFoundInTheNanotimes() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int[] records = new int[40_000];
        int afterDonorPulse = 0;
        for (int i = 0; i < records.length; i += 2) {
            boolean donorPulse = random.nextDouble() < 0.6;
            int nanotime = (donorPulse ? 600 : 90) + (int) Math.min(60 * random.nextExponential(), 400);
            int detector = donorPulse && random.nextBoolean() ? 1 : 0;
            records[i] = detector << 25 | nanotime << 10;
            records[i + 1] = 0xfe000001;
            afterDonorPulse += donorPulse ? 1 : 0;
        }
        Path file = ptu(0x00010307, records);
        Reading reading = Lab.read(file);
        assertEquals(afterDonorPulse, reading.recording().samples());
        assertSaid("two interleaved lasers", reading.assumptions());
        assertEquals(20_000, Lab.read(file, "excitation=all").recording().samples());
        assertEquals(
                20_000 - afterDonorPulse,
                Lab.read(file, "excitation-window=0,512").recording().samples());
    }

    @Test
    void detectorsMapToColours() throws IOException {
        Path file = ptu(0x00010207, 2, 1 << 25 | 4, 2 << 25 | 6, 3 << 25 | 8);
        assertEquals("0+2@1 1+3@2 0+2@3 1+3@4", samples(Lab.read(file, "colours=0,1,0,1")));
        assertEquals(
                List.of("3", "0"),
                Lab.read(file, "detectors=3,0").recording().layout().symbols());
        assertEquals("0@1 2@3", samples(Lab.read(file, "alternation-period=4", "excitation-window=2,4")));
        assertRefused("choose from [0, 1, 2, 3]", file, "detectors=0,7");
    }

    @Test
    void aFileLargerThanTheCacheIsSlicedExactly() throws IOException {
        int[] records =
                IntStream.range(0, 3_000_000).map(i -> (i % 3) << 25 | i).toArray();
        Recording recording =
                Lab.read(ptu(0x00010207, records), "detectors=0,1").recording();
        Trace trace = recording.traces().get(0);
        assertEquals(2_000_000, trace.length());
        for (long from : new long[] {0, 1_999_000, 10_900, 1_000_001, 0}) {
            Chunk chunk = trace.slice(from, trace.length()).load(recording.layout(), from == 0 ? 2_000_000 : 1000);
            for (int i = 0; i < chunk.capacity(); i++) {
                long photon = from + i;
                long tick = 3 * (photon / 2) + photon % 2;
                assertEquals(0.5 * tick, chunk.times()[i]);
                assertEquals(photon % 2, chunk.symbols()[i]);
            }
        }
    }
}
