package org.timearrow.formats.tcspc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.fact;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.formats.Lab;
import org.timearrow.formats.Samples;

/** Older headers, and which events are the photons of which colour. */
class InputsTest {
    private static final int T2 = 0x01010204;

    @TempDir
    Path folder;

    private Path write(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    @Test
    void olderFilesHaveTheirOwnOverflows() throws IOException {
        assertEquals(
                "1@2.5 2@32771.5",
                samples(Lab.read(write("a.pt3", Samples.pt3(1, 0x10000005, 0xf0000000, 0x20000007)))));
        assertEquals(
                "0@2.5 1@1027.5", samples(Lab.read(write("a.ht3", Samples.ht3("2.0", 5, 0xfe000002, 0x02000007)))));
        assertEquals("0@2.5 1@515.5", samples(Lab.read(write("b.ht3", Samples.ht3("1.0", 5, 0xfe000002, 0x02000007)))));
    }

    @Test
    void anImageIsRefused() throws IOException {
        Lab.assertRefused("a scan", write("a.pt3", Samples.pt3(3, 0x10000005)));
    }

    @Test
    void aCountThatWasNeverWrittenMeansAllRecords() throws IOException {
        assertEquals("0@2.5 1@3.5", samples(Lab.read(write("a.ptu", Samples.ptu(T2, -1, 5, 0x02000007)))));
    }

    /** Fifty events on the sync input, each followed by a photon on the first detector. */
    private Path withSync(IntSupplier interval) throws IOException {
        int[] time = {0};
        int[] records = IntStream.range(0, 100)
                .map(i -> i % 2 == 0 ? 0x80000000 | (time[0] += interval.getAsInt()) : time[0] + 1)
                .toArray();
        return write("a.ptu", Samples.ptu(T2, records.length, records));
    }

    @Test
    void irregularEventsOnTheSyncInputArePhotons() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Path irregular = withSync(() -> 2 + (int) (1000 * random.nextExponential()));
        assertEquals("{0: 50, 64: 50}", fact(Lab.read(irregular), "detectors"));
        assertEquals("{0: 50}", fact(Lab.follow("--set sync=clock leaves", irregular), "detectors"));
        Path regular = withSync(() -> 1000);
        assertEquals("{0: 50}", fact(Lab.read(regular), "detectors"));
        assertEquals("{0: 50, 64: 50}", fact(Lab.follow("--set sync=photons keeps", regular), "detectors"));
    }

    @Test
    void anSpcFileMayStartWithARecord() throws IOException {
        Path file = write(
                "a.spc",
                Samples.records(
                        4,
                        LongStream.rangeClosed(1, 200)
                                .map(i -> i * 600 * 256 + i * 37 % 256)
                                .toArray()));
        assertEquals("{0: 200}", fact(Lab.read(file), "detectors"));
        assertEquals("600", fact(Lab.read(file), "first_tick"));
        assertEquals(
                "0@300",
                samples(Lab.follow("--set tick overrides", file, "--set tick=0.5"))
                        .substring(0, 5));
    }

    @Test
    void eachSpotHasItsOwnColours() throws IOException {
        assertEquals("donor@1 acceptor@2 | acceptor@0.5 donor@1.5", samples(Lab.read(Samples.written("swapped.hdf5"))));
    }

    @Test
    void pixelsAreDetectors() throws IOException {
        assertEquals("1@1 0@2 1@3", samples(Lab.read(Samples.written("pixels.hdf5"))));
    }
}
