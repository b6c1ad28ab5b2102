package org.timearrow.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.InputException;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.table.ProgramsTest;

/** Damaged files of every format end in a sound recording or a refusal that names the file, in this module's small heap. */
class MutationTest {
    /** Set with -Dmutations=N for a longer search. */
    private static final int MUTATIONS = Integer.getInteger("mutations", 60);

    private static final Map<String, String> OPTIONS =
            Map.of("stack.npy", "kind=fret", "gap-free.abf", "signal:1", "bluelake.h5", "variable=Value");

    private static final List<String> TEXTS = List.of(
            "tracks.xml:" + Samples.TRACKS,
            "model.xml:" + Samples.MODEL,
            "openfret.json:" + Samples.OPEN_FRET,
            "distance.xvg:" + ProgramsTest.GROMACS,
            "COLVAR:" + ProgramsTest.PLUMED,
            "pose.csv:" + ProgramsTest.DEEP_LAB_CUT,
            "mash.txt:" + ProgramsTest.MASH,
            "events.txt:" + ProgramsTest.CLAMPFIT,
            "scan.txt:" + ProgramsTest.SCAN,
            "rounded.csv:t,signal\n0,1\n.02,2.5\n.03,1\n.05,3\n.07,2\n.08,1\n.1,3\n.12,2\n.13,1\n.15,2\n",
            "states.csv:# dt: 2 ms\ntime (s),state\n0,open\n0.1,shut\n0.2,open\n0.3,shut\n0.5,open\n0.6,open\n",
            "fret.txt:Title\n\nIdd;Ida;E\n1,5;2,5;0,6\n3,5;0,5;0,1\n2,0;2,0;0,5\n",
            "tracks.csv:TRACK_ID,X,Y,T\n,(um),(um),(sec)\n1,0.5,2,1\n0,1,1,0\n1,1,2.5,0\n0,2,3,1\n0,2,1,2\n",
            "angle.csv:t,angle\n0,350\n2,10\n4,100\n6,200\n",
            "dwells.csv:start,state,duration (ms)\n0,0,1.5\n1.5,1,2\n3.5,0,1e-1\n",
            "bare.dat:1 100.5 200\n1 210.5 90\n1 95.5 205\n2 200.5 100\n2 99.5 180\n2 190.5 99\n",
            "photons.csv:burst,time (us),detector,nanotime\n1,5,0,10\n1,9,1,99\n2,30,1,5\n2,31,0,7\n",
            "row.txt:0 1 2 0 1 2 0 1 2 0 1 2 0 1 2\n",
            "bursts.txt:10 20 35\n0 1 0\n100 120\n1 1\n",
            "list.dwt:Segment: 1 Dwells: 2\n1\t0.5\n0\t2\nSegment: 2 Dwells: 1\n\t1\t3\n",
            "smd.json:{\"attr\":{},\"columns\":[\"fret\"],\"data\":[{\"index\":[1,2,3],\"values\":[[0.1],[0.5],[0.2]]}]}");

    @TempDir
    Path folder;

    static Stream<Arguments> files() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String text : TEXTS) {
            String[] parts = text.split(":", 2);
            files.put(parts[0], parts[1].getBytes(StandardCharsets.UTF_8));
        }
        files.put("wide.csv", "\ufeffstate\r\n1\r\n2\r\n".getBytes(StandardCharsets.UTF_16LE));
        files.put("packed.csv.gz", Samples.gzip(files.get("states.csv")));
        files.put("t3.ptu", Samples.ptu(0x01010304, 4, 5, 0xfe000002, 0x02000007, 0x82000009));
        files.put("t2.ptu", Samples.ptu(0x00010203, 3, 5, 0xf0000000, 0x10000007));
        files.put("narrow.spc", Samples.records(4, 0x800001f4L, 5, 0xc0000002L, 0x40001007L));
        files.put("long.spc", Samples.records(6, 0x01f41000L, 0x000500000000L, 0x000701002000L));
        files.put("point.pt3", Samples.pt3(1, 0x10000005, 0xf0000000, 0x20000007));
        files.put("point.ht3", Samples.ht3("2.0", 5, 0xfe000002, 0x02000007));
        files.put("sweeps.abf", Samples.abf1(true, 1, -4, 6, 7));
        files.put("gap-free.abf", Samples.abf2(2, 10, -6, 20));
        files.put("patch.scn", Samples.scn(new int[] {0, -50, 0, -30}, new int[] {0, 0, 2, 0}));
        files.put("hel1.traces", Samples.haLab(2, 4, 3, 1, 2, 2, 1, 3, 5, -1));
        files.put("spartan.traces", Samples.spartan(0, 40));
        files.put("two.zip", Samples.zip("run/a.csv", "state\n0\n1\n", "run/b.csv", "state\n2\n1\n"));
        for (String name : List.of(
                "minflux.npy",
                "lengths.npz",
                "member.npz",
                "parameter.mat",
                "v73.mat",
                "packed.nc",
                "bluelake.h5",
                "pixels.hdf5",
                "titled.xlsx",
                "table.npy",
                "fields.npy",
                "names.npy",
                "stack.npy",
                "photons.npz",
                "cells.mat",
                "matrices.mat",
                "structures.mat",
                "alex.hdf5",
                "pie.hdf5",
                "smd.hdf5")) {
            files.put(name, Files.readAllBytes(Samples.written(name)));
        }
        return files.entrySet().stream().map(file -> Arguments.of(file.getKey(), file.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void damageEndsInAResultOrARefusal(String name, byte[] sound) throws IOException {
        Path file = Files.write(folder.resolve(name), sound);
        TraceFormat format = Lab.formatOf(file);
        String[] options = Stream.ofNullable(OPTIONS.get(name)).toArray(String[]::new);
        requireSound(Lab.read(format, List.of(file), options));
        SplittableRandom random = new SplittableRandom(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < MUTATIONS; trial++) {
            byte[] damaged = mutate(sound, random);
            Files.write(file, damaged);
            try {
                Lab.formatOf(file);
                requireSound(Lab.read(format, List.of(file), options));
            } catch (InputException e) {
                assertTrue(e.getMessage().contains(name), e.getMessage());
                refused++;
            } catch (RuntimeException | IOException | AssertionError e) {
                String start = new String(damaged, 0, Math.min(damaged.length, 200), StandardCharsets.ISO_8859_1);
                throw new AssertionError("mutation " + trial + " of " + name + ": " + start.replace("\n", "\\n"), e);
            }
        }
        assertTrue(refused > 0, "no damage was noticed");
    }

    /** A checksum stops damage to a packed workbook, so this goes to the XML within. */
    @Test
    void damageWithinAWorkbookEndsSoToo() throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipFile book = new ZipFile(Samples.written("titled.xlsx").toFile())) {
            for (ZipEntry entry : book.stream().toList()) {
                parts.put(entry.getName(), book.getInputStream(entry).readAllBytes());
            }
        }
        List<String> names = parts.keySet().stream()
                .filter(name -> name.matches("xl/(?!theme).*"))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < MUTATIONS; trial++) {
            Map<String, byte[]> damaged = new TreeMap<>(parts);
            damaged.compute(names.get(trial % names.size()), (name, sound) -> mutate(sound, random));
            try {
                requireSound(Lab.read(Files.write(folder.resolve("book.xlsx"), Samples.zip(damaged))));
            } catch (InputException e) {
                assertTrue(e.getMessage().contains("book.xlsx"), e.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0, "no damage was noticed");
    }

    private static byte[] mutate(byte[] sound, SplittableRandom random) {
        byte[] bytes = sound.clone();
        for (int round = random.nextInt(1, 4); round > 0 && bytes.length > 0; round--) {
            int at = random.nextInt(bytes.length);
            // Much of a binary file is padding, so the damage goes to where it says something.
            for (int tries = 0; tries < 20 && bytes[at] == 0; tries++) {
                at = random.nextInt(bytes.length);
            }
            switch (random.nextInt(7)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
                case 2 -> bytes[at] = (byte) random.nextInt();
                case 3 -> bytes[at] = bytes[random.nextInt(bytes.length)];
                case 4 ->
                    Arrays.fill(bytes, at, Math.min(bytes.length, at + 4), (byte) (random.nextBoolean() ? 0x7f : 0xff));
                case 5 -> bytes = insert(bytes, at, random.nextBoolean() ? "99999999999" : "e308");
                default -> bytes = insert(bytes, at, String.valueOf("\n,\"-0 ".charAt(random.nextInt(6))));
            }
        }
        return bytes;
    }

    private static byte[] insert(byte[] bytes, int at, String text) {
        return ByteBuffer.allocate(bytes.length + text.length())
                .put(bytes, 0, at)
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .put(bytes, at, bytes.length - at)
                .array();
    }

    /** The promises of a chunk: known symbols, finite values, and arrival times in order. */
    private static void requireSound(Reading reading) {
        Layout layout = reading.recording().layout();
        assertFalse(reading.recording().traces().isEmpty());
        for (Trace trace : reading.recording().traces()) {
            Chunk chunk = trace.load(layout, Integer.MAX_VALUE);
            double[] times = chunk.times();
            assertTrue(Arrays.stream(chunk.symbols())
                    .allMatch(symbol -> symbol >= 0 && symbol < layout.symbols().size()));
            assertTrue(Arrays.stream(times).allMatch(Double::isFinite));
            assertTrue(layout.kind() != Kind.PHOTONS
                    || IntStream.range(1, times.length).allMatch(i -> times[i] >= times[i - 1]));
            for (int channel = 0; channel < layout.channels().size(); channel++) {
                assertTrue(Arrays.stream(chunk.values(channel)).allMatch(Double::isFinite));
            }
        }
    }
}
