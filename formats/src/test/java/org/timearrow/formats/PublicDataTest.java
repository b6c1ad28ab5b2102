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
                    quantum_dot/bias_0.855.npy,                   signal,   1,   111331, 1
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
                    picoquant_old/ht3 | {0: 7102, 1: 26648, 2: 3085, 3: 7306} | 113 | 9988918 | 1.0011032157437495e-6
                    picoquant_old/pt3            | {1: 191790}            | 8919     | 599926616     | 5.0002172594399225e-8
                    """)
    void photonsAgree(String name, String detectors, String first, String last, double tick) throws IOException {
        Reading reading = read(name);
        assertEquals(detectors, fact(reading, "detectors"));
        assertEquals(first, fact(reading, "first_tick"));
        assertEquals(last, fact(reading, "last_tick"));
        assertEquals(tick, Double.parseDouble(fact(reading, "tick")), 1e-20);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
                    ha_traces            |                         | fret 0.10174 s, 520 of 780000 | donor    | 67.2099
                    ha_traces            |                         | fret 0.10174 s, 520 of 780000 | acceptor | 47.3507
                    mash                 |                         | fret 0.1 s, 14 of 4825        | donor    | 2356.37
                    mash                 |                         | fret 0.1 s, 14 of 4825        | acceptor | 5086.21
                    openfret_json        |                         | fret 1 frame, 40 of 42000     | donor    | 76.3138
                    netcdf               |                         | fret 0.100032 s, 5 of 500     | donor    | 123.837
                    matlab_v73           | --set variable=distance | signal 0.001 s, 1 of 5478     | signal   | 2751.53
                    abf/v1               |                         | signal 0.0001 s, 9 of 45000   | signal   | -62.9808
                    abf/v2               | --columns signal=1      | signal 0.0001 s, 1 of 483000  | signal   | 0.00973006
                    abf/v2               | --columns signal=2      | signal 0.0001 s, 1 of 483000  | signal   | 0.102505
                    trackmate_xml/tracks |                         | position 0.06 s, 176 of 799   | x        | 28.8101
                    """)
    void meansAgree(String name, String advice, String outline, String channel, double mean) throws IOException {
        Reading reading = advice == null ? read(name) : Lab.follow(advice, Prerequisites.shared("data/" + name));
        assertEquals(outline, Lab.outline(reading));
        assertEquals(mean, Lab.values(reading, channel).average().orElseThrow(), 5e-6 * Math.abs(mean));
    }

    @ParameterizedTest
    @CsvSource({"clampfit,587,3.13061,null", "scan/text,621,3.13061,388", "scan/binary,4312,2382.20,2156"})
    void dwellsAgree(String name, long dwells, double seconds, String openings) throws IOException {
        Reading reading = read(name);
        assertEquals("dwells s, 1 of " + dwells, Lab.outline(reading));
        assertEquals(seconds, Lab.values(reading, "duration").sum(), 5e-6 * seconds);
        assertEquals(openings, fact(reading, "openings"));
    }

    @Test
    void theOtherSetsHaveTheirCounts() throws IOException {
        assertEquals("position 1 s, 4 of 233", Lab.outline(read("trackmate_xml/model")));
        assertEquals("position 1E-12 s, 1 of 2001", Lab.outline(read("plumed")));
        assertEquals("photons s, 1 of 294884", Lab.outline(read("spc630")));
        Reading minflux = read("minflux");
        assertEquals(52, minflux.tracesRead());
        assertEquals(38_105, minflux.samplesRead());
        assertEquals(0.152e-3, Double.parseDouble(fact(minflux, "median_step")), 5e-7);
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
