package org.timearrow.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.fact;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.timearrow.api.data.Recording;
import org.timearrow.api.file.Reading;
import org.timearrow.fixtures.Prerequisites;

/** Files of other laboratories, against the counts that their sources give. */
class PublicDataTest {
    private static Reading read(String name) throws IOException {
        return Lab.read(Prerequisites.shared("data/" + name));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
                    kinsoft/level1,                               fret,     75,  59487, 0.2
                    kinsoft/level2,                               fret,     150, 82594, 0.1
                    smacks,                                       fret,     153, 31371, 1
                    ebfret/simulated-K04-N350-raw-stacked.dat,    fret,     350, 39595, 1
                    ebfret/simulated-K04-N350-smd-K04.json.gz,    fret,     350, 39245, 1
                    tmaven_smd/smd_2mol.hdf5,                     fret,     2,   3400,  1
                    tmaven_smd/smd_4mol.hdf5,                     fret,     4,   6800,  1
                    openfret_csv,                                 fret,     6,   9000,  1
                    deepfret,                                     fret,     4,   1600,  1
                    trackmate/Frame8_spots.csv,                   position, 16,  433,   3.001678
                    trackmate/Cropped_spots_cell13.csv,           position, 2,   180,   3
                    trackpy,                                      position, 455, 4002,  1
                    qub/example1_qub.dwt,                         dwells,   1,   265,   1
                    qub/example2.dwt,                             dwells,   1,   11617, 1
                    qub/example_multiple_segments.dwt,            dwells,   2,   1722,  1
                    qub/example4.dwt,                             dwells,   1,   99,    1
                    deepchannel,                                  signal,   1,   99999, 0.0001
                    h2mm,                                         photons,  4468, 239701, 1
                    """)
    void countsAgree(String name, String kind, long traces, long samples, double interval) throws IOException {
        Reading reading = read(name);
        assertEquals(kind, reading.recording().layout().kind().id());
        assertEquals(traces, reading.tracesRead());
        assertEquals(samples, reading.samplesRead());
        assertEquals(interval, reading.recording().layout().interval(), 1e-6 * interval);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    picoquant/v20_t3.ptu         | {0: 45012, 1: 32871}   | 1569     | 49999358      | 2.000016000128e-7
                    picoquant/v20_t2.ptu         | {0: 305565}            | 24433765 | 4999964931763 | 1e-12
                    picoquant/v30_t2.ptu         | {0: 531477, 1: 388700} | 32486569 | 1912597668189 | 4e-12
                    phconvert_spc/test_noise.spc | {0: 6114}              | 44054    | 1700018969    | 9.5e-9
                    photon_hdf5/6A1.hdf5         | {0: 678751, 1: 298612} | 20734    | 90194328266   | 1e-8
                    h2mm                         | {0: 177956, 1: 61745}  | 12763662 | 131989814899  | NaN
                    """)
    void photonsAgree(String name, String detectors, String first, String last, double tick) throws IOException {
        Reading reading = read(name);
        assertEquals(detectors, fact(reading, "detectors"));
        assertEquals(first, fact(reading, "first_tick"));
        assertEquals(last, fact(reading, "last_tick"));
        assertEquals(tick, Double.parseDouble(fact(reading, "tick")), 1e-20);
    }

    @Test
    void everyPhotonOfTheSpcFileIsThatOfItsMakersListing() throws IOException {
        Path listing = Prerequisites.shared("data/phconvert_spc/test_noise.asc");
        assertEquals(Lab.samples(Lab.read(listing, "tick=9.5e-9")), Lab.samples(read("phconvert_spc/test_noise.spc")));
    }

    @Test
    void alternatingLasersLeaveOnlyTheDonorsWindow() throws IOException {
        Reading reading = read("photon_hdf5/6A1.hdf5");
        Recording recording = reading.recording();
        double[] times = recording
                .traces()
                .get(0)
                .load(recording.layout(), Integer.MAX_VALUE)
                .times();
        assertEquals(816783, times.length, "counted with NumPy");
        assertTrue(Arrays.stream(times).allMatch(time -> Math.round(time / 1e-8) % 10_000 < 4500));
        assertSaid("Only donor-excitation photons", reading.assumptions());
    }

    @Test
    void aWrongDwellCountIsReported() throws IOException {
        assertSaid("99 dwells but its header says 101", read("qub/example4.dwt").warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"SOURCES.md", "qub/DESCRIPTION", "ebfret/mit-license.txt", "phconvert_spc/test_noise.set"})
    void companionsAreNoData(String name) throws IOException {
        assertNull(Lab.formatOf(Prerequisites.shared("data/" + name)));
    }
}
