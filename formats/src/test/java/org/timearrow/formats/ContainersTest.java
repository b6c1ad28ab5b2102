package org.timearrow.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertRefused;
import static org.timearrow.formats.Lab.samples;
import static org.timearrow.formats.Samples.written;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.file.Reading;

/** NumPy, MATLAB and HDF5 files as NumPy, SciPy and h5py write them, and SMD in JSON. */
class ContainersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
                    states.npy     ;                 ; 1     ; 2 0 | 1 2
                    names.npy      ;                 ; 1     ; open shut open
                    table.npy      ;                 ; 0.5   ; 0.25 -1.5 3 2.5
                    fortran.npy    ;                 ; 0.5   ; 0.25 -1.5 3 2.5
                    table.npy      ; traces=columns  ; 1     ; 0 0.5 1 1.5 | 0.25 -1.5 3 2.5
                    stack.npy      ; kind=fret       ; 1     ; 0.25/300/100 0.75/100/300 | 0.5/200/200 0.2/400/100
                    fields.npy     ;                 ; 0.002 ; 1 0 1
                    photons.npz    ;                 ; 1     ; 1@5 0@9 1@20
                    cells.mat      ;                 ; 0.25  ; 1 2 3 | 3 1
                    vectors.mat    ;                 ; 0.5   ; 0.25 -1.5 3 2.5
                    unclear.mat    ; variable=second ; 1     ; 0.5 -3 6 5
                    matrices.mat   ;                 ; 0.5   ; 0.25/3/1 0.75/1/3 0.5/1/1 | 0.5/2/2 0.2/4/1 1/0/5
                    structures.mat ;                 ; 1     ; 0.25/3/1 0.75/1/3 | 0.5/1/1 1/0/2
                    alex.hdf5      ;                 ; 1     ; 1@5 0@14.5 0@45
                    pie.hdf5       ;                 ; 1     ; 0+2@1 0+2@3 1+3@4
                    spots.hdf5     ;                 ; 1     ; 0+2@1 1+3@2 | 1+3@0.5 0+2@1.5
                    smd.hdf5       ;                 ; 1     ; 0.25/3/1 0.75/1/3 | 0.5/1/1 | 1/0/2
                    """)
    void readsWhatWasWritten(String name, String option, double interval, String expected) throws IOException {
        Reading reading = Lab.read(written(name), Stream.ofNullable(option).toArray(String[]::new));
        assertEquals(expected, samples(reading));
        assertEquals(interval, reading.recording().layout().interval());
    }

    @Test
    void theDonorComesFirstAndMarkersAreNoPhotons() throws IOException {
        Reading reading = Lab.read(written("alex.hdf5"));
        assertEquals(List.of("1", "0"), reading.recording().layout().symbols());
        assertEquals("{0: 3, 1: 3}", Lab.fact(reading, "detectors"));
    }

    @Test
    void whatIsUnclearIsAsked() throws IOException {
        assertRefused("--set traces=rows", written("square.npy"));
        assertEquals(9, Lab.read(written("square.npy"), "traces=rows").tracesRead());
        assertRefused("--set variable=first or --set variable=second", written("unclear.mat"));
        assertRefused("pickled objects", written("pickled.npy"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"40, 12; 1", "2, 20, 12; 2"})
    void aVectorMayHaveManyColumns(String shape, int traces) throws IOException {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + ")}\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + 8 * 480).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1)).putShort((short) header.length());
        bytes.put(header.getBytes(StandardCharsets.ISO_8859_1));
        IntStream.range(0, 480).forEach(index -> bytes.putDouble(Math.sin(index)));
        Reading reading = Lab.read(Files.write(folder.resolve("beads.npy"), bytes.array()), "kind=vector");
        List<String> signals = reading.recording().layout().channels();
        assertEquals(12, signals.size());
        assertEquals(traces, reading.tracesRead());
        assertArrayEquals(
                IntStream.range(0, 40)
                        .mapToDouble(frame -> Math.sin(12 * frame + 11))
                        .toArray(),
                Lab.values(reading, signals.get(11)).toArray(),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"table.npy", "vectors.mat", "alex.hdf5", "smd.hdf5"})
    void aTruncatedFileNamesWhereItEnds(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(written(name));
        assertRefused(
                name + ", byte " + (bytes.length - 9),
                Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length - 9)));
    }

    @Test
    void aChecksumIsVerified() throws IOException {
        byte[] bytes = Files.readAllBytes(written("spots.hdf5"));
        String ticks = "\0\0\0\0\0\0\0\1\0\0\0\0\0\0\0\3\4\0";
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(ticks) + 15] = 7;
        assertRefused("checksum", Files.write(folder.resolve("spots.hdf5"), bytes));
    }

    @Test
    void smdJsonHasRowsOrNamedColumns() throws IOException {
        String rows = "{'data': [{'index': [[1], [2], [4]], 'values': [[3, 1], [1, 3], [1, 1]], 'attr': {'a': [1]}}],"
                + " 'columns': ['donor', 'acceptor']}";
        String named = "{'attr': {}, 'data': [{'index': [0, 0.1, 0.2, 0.3], 'values': {'donor': [3, 1, null, 1],"
                + " 'acceptor': [1, 3, NaN, 1]}}]}";
        for (String text : List.of(rows, named)) {
            Path file = Files.writeString(folder.resolve("set.json"), text.replace('\'', '"'));
            assertEquals("0.25/3/1 0.75/1/3 | 0.5/1/1", samples(Lab.read(file)));
        }
    }
}
