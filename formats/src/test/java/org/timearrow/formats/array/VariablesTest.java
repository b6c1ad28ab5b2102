package org.timearrow.formats.array;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.follow;
import static org.timearrow.formats.Lab.outline;
import static org.timearrow.formats.Lab.samples;
import static org.timearrow.formats.Samples.written;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** Which of the things in a NumPy, MATLAB or HDF5 file are the traces. */
class VariablesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
                    letters.npy;   states 1 frame, 1 of 3;    C1 O C2;                         --dt
                    lengths.npz;   states 1 frame, 2 of 5;    0 1 2 | 2 0;                     the lengths in 'lengths'
                    member.npz;    signal 0.05 s, 1 of 4;     0.25 -1.5 3 2.5;                 'meta (pickled objects)'
                    parameter.mat; position 0.003 s, 2 of 5;  1.5/2 3/4 1/0.5 | 7.5/8 9/1;     not 'D'
                    cell-dt.mat;   fret 1 frame, 1 of 2;      0.25 0.5;                        No time step is taken from 'dt{3}'
                    halves.mat;    fret 1 frame, 1 of 2;      0.75/1/3 0.5/2/2;                elements 1, 3 lack
                    v73.mat;       position 0.25 s, 2 of 5;   1.5/2 3/4 1/0.5 | 7.5/8 9/1;     The variable dt
                    packed.nc;     signal 0.0005 s, 1 of 4;   1.5 2 | 2.5;                     1 gap
                    """)
    void isReadUnaided(String name, String outline, String samples, String said) throws IOException {
        Reading reading = Lab.read(written(name));
        assertEquals(outline, outline(reading));
        assertEquals(samples, samples(reading));
        assertSaid(said, List.of(Lab.told(written(name))));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
                    unclear.mat;   --set variable=second;              signal 1 frame, 1 of 4;     0.5 -3 6 5
                    runs.npz;      give --set 'variable=run*';         signal 1 frame, 2 of 7;     0.25 -1.5 3 2.5 | -0.25 1.5 -3
                    lengths.npz;   --columns trace=none joins;         states 1 frame, 1 of 5;     0 1 2 2 0
                    simulated.npz; --set variable=Int_D;               states 1 frame, 1 of 4;     3 1 2 2
                    bluelake.h5;   --set 'variable=Force 2x';          signal 0.0000128 s, 1 of 4; -0.25 1.5 -3 -2.5
                    bluelake.h5;   --set variable=Value;               signal 0.0666667 s, 1 of 4; 10.25 8.5 13 12.5
                    """)
    void theAdviceLeadsToTheTraces(String name, String advice, String outline, String samples) throws IOException {
        Reading reading = follow(advice, written(name));
        assertEquals(outline, outline(reading));
        assertEquals(samples, samples(reading));
    }

    @Test
    void severalVariablesCanBeGivenRoles() throws IOException {
        assertEquals(
                "0.25/3/1 0.75/1/3 0.5/2/2 0.5/2/2",
                samples(follow(
                        "give several their roles, as in --columns",
                        written("simulated.npz"),
                        "--columns donor=Int_D,acceptor=Int_A")));
    }

    @Test
    void aDoubtfulStepAndTheOrderOfColoursCanBeGiven() throws IOException {
        assertEquals(
                "fret 0.1 s, 1 of 2", outline(follow("is not certain; give --dt", written("cell-dt.mat"), "--dt 0.1")));
        assertEquals("signal 2 s, 1 of 4", outline(follow("--dt overrides it", written("member.npz"), "--dt 2")));
        assertEquals(
                "0.75/1/3 0.25/3/1 | 0.5/1/1 | 0/2/0",
                samples(follow("--columns donor=2,acceptor=1 swaps", written("smd.hdf5"))));
    }

    @Test
    void aMatrixIsTurnedAsAdvised() throws IOException {
        assertEquals("signal 0.25 s, 1 of 10", outline(Lab.read(written("wide.npy"))));
        assertEquals("signal 1 frame, 2 of 20", outline(follow("--set traces=rows reads each", written("wide.npy"))));
        assertEquals(
                "states 1 frame, 10 of 90", outline(follow("--set traces=columns, whichever", written("square.npy"))));
    }

    @Test
    void theSpotsOfAFrameAreNoTrack() throws IOException {
        Lab.assertRefused("these are not traces", written("by-frame.mat"));
        Reading forced = follow("say what to read with --kind", written("by-frame.mat"), "--kind position");
        assertEquals("position 1 frame, 24 of 156", outline(forced));
        assertSaid("jump at random", forced.warnings());
    }

    @Test
    void minfluxGivesTheLastIterationOfValidLocalisations() throws IOException {
        Reading reading = Lab.read(written("minflux.npy"));
        assertEquals("1/2 3/4 5/6", samples(reading));
        assertSaid("3 valid localisations in 4 rows. Not used: 'itr.eco'", reading.assumptions());
    }
}
