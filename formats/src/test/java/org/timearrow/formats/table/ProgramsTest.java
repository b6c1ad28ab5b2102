package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.outline;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** The tables of particular programs, and layouts that are easily misread. */
public class ProgramsTest extends TextFiles {
    public static final String GROMACS =
            "# gmx distance\n@    title \"Distance\"\n@    xaxis  label \"Time (ps)\"\n@    yaxis  label \"Distance (nm)\"\n@TYPE xy\n0.0\t1.5\n10.0\t0.5\n20.0\t2.5\n";
    public static final String PLUMED = "#! FIELDS time d metad.bias\n 0.0 1.5 9.5\n 0.2 0.5 9.7\n 0.4 2.5 9.9\n";
    public static final String DEEP_LAB_CUT =
            "scorer,net,net,net,net,net,net\nbodyparts,head,head,head,tail,tail,tail\ncoords,x,y,likelihood,x,y,likelihood\n0,1.5,2,0.9,5,6,0.9\n1,3,4,0.9,7,8,0.1\n";
    public static final String MASH =
            "time at 532nm\tframe at 532nm\tI_1 at 532nm(counts)\tI_2 at 532nm(counts)\ttime at 638nm\tframe at 638nm\tI_1 at 638nm(counts)\tI_2 at 638nm(counts)\n0.05\t1\t3\t1\t0.1\t2\t0\t9\n0.15\t3\t1\t3\t0.2\t4\t0\t8\n";
    public static final String CLAMPFIT =
            "1\t1\t1\tA\t10.5\t12.5\t-4.1\t0.2\t2.0\tN/A\n1\t1\t0\tA\t12.5\t13.0\t0.1\tN/A\t0.5\tN/A\n1\t1\t1\tA\t13.0\t16.0\t-4.2\t0.3\t3.0\t400\n";
    public static final String SCAN = "0.5\t-4.1\t0\n0.25\t0\t0\n".repeat(4);

    static Stream<Arguments> tables() {
        return Stream.of(
                Arguments.of(GROMACS, "signal 1E-11 s, 1 of 3", "1.5 0.5 2.5"),
                Arguments.of(GROMACS + "&\n0.0\t4.5\n10.0\t3.5\n", "signal 1E-11 s, 2 of 5", "1.5 0.5 2.5 | 4.5 3.5"),
                Arguments.of(PLUMED, "signal 2E-13 s, 1 of 3", "1.5 0.5 2.5"),
                Arguments.of(
                        "#! FIELDS time cv\n#! SET min_cv -pi\n#! SET max_cv pi\n0 3\n2 -3\n",
                        "angle 2E-12 s, 1 of 2",
                        "3 3.28318530718"),
                Arguments.of(DEEP_LAB_CUT, "position 1 frame, 2 of 4", "1.5/2 3/4 | 5/6 7/8"),
                Arguments.of(MASH, "fret 0.1 s, 1 of 2", "0.25/3/1/9 0.75/1/3/8"),
                Arguments.of(CLAMPFIT, "dwells s, 1 of 3", "1@0.002 0@0.0005 1@0.003"),
                Arguments.of(
                        "ATF\t1.0\n0\t10\nTrace\tSearch\tLevel\tState\tEvent Start Time (ms)\tEvent End Time (ms)\tAmplitude (pA)\tAmp S.D. (pA)\tDwell Time (ms)\tInst. Freq. (Hz)\n"
                                + CLAMPFIT,
                        "dwells s, 1 of 3",
                        "1@0.002 0@0.0005 1@0.003"),
                Arguments.of(
                        SCAN,
                        "dwells s, 1 of 8",
                        "open@0.5 shut@0.25 ".repeat(4).strip()),
                Arguments.of(
                        "donor,acceptor,donor.1,acceptor.1\n3,1,2,2\n1,3,,\n",
                        "fret 1 frame, 2 of 3",
                        "0.25/3/1 0.75/1/3 | 0.5/2/2"),
                Arguments.of(
                        "t,Cy3_1,Cy5_1,Cy3_2,Cy5_2\n0,3,1,2,2\n0.1,1,3,1,1\n",
                        "fret 0.1 s, 2 of 4",
                        "0.25/3/1 0.75/1/3 | 0.5/2/2 0.5/1/1"),
                Arguments.of(
                        "time (pixels),time (seconds),position (um)\n1,0.05,1.5\n2,0.1,2.5\n",
                        "position 0.05 s, 1 of 2",
                        "1.5 2.5"),
                Arguments.of(
                        "TRACK_ID,POSITION_X,POSITION_T,FRAME\n0,1.5,0,0\n0,2.5,0,1\n0,0.5,0,2\n",
                        "position 1 frame, 1 of 3",
                        "1.5 2.5 0.5"),
                Arguments.of(
                        "Nr,TID,t [sec],x\n1,1,0,1.5\n2,1,0.1,2.5\n3,2,0.2,3.5\n4,2,0.3,4.5\n",
                        "position 0.1 s, 2 of 4",
                        "1.5 2.5 | 3.5 4.5"),
                Arguments.of(
                        "track,frame,x\n0,0,1.5\n0,1,2.5\n-1,0,7\n-1,1,9\n,1,8\n",
                        "position 1 frame, 1 of 2",
                        "1.5 2.5"),
                Arguments.of(
                        "track,frame,x,colour\n0,0,1.5,r=255;g=0;b=0\n0,1,2.5,r=255;g=0;b=0\n",
                        "position 1 frame, 1 of 2",
                        "1.5 2.5"),
                Arguments.of("state,duration,\n0,0.5,7\n1,2,8\n0,1,9\n", "dwells s, 1 of 3", "0@0.5 1@2 0@1"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void isReadUnaidedHoweverItIsSaved(String text, String outline, String samples) throws IOException {
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                ("\ufeffRun 7 at 25 \u00b0C\n\n" + text + "\n\n").getBytes(StandardCharsets.UTF_8))) {
            Reading reading = Lab.read(Files.write(folder.resolve("table.txt"), bytes));
            assertEquals(outline, outline(reading));
            assertEquals(samples, samples(reading));
        }
    }

    @Test
    void simulationsAreSnapshotsAndLasersShareAFrame() throws IOException {
        assertEquals(0, read(GROMACS, null).recording().layout().exposure());
        assertEquals(0, read(PLUMED, null).recording().layout().exposure());
        assertEquals(0.05, read(MASH, null).recording().layout().exposure());
    }

    @Test
    void gromacsWithoutLabelsCountsPicoseconds() throws IOException {
        Path file = write("bare.xvg", "0 1.5\\2 0.5\\4 2.5");
        assertEquals("signal 2E-12 s, 1 of 3", outline(Lab.read(file)));
        assertEquals(
                "signal 2E-9 s, 1 of 3", outline(Lab.follow("if not, give --time-unit", file, "--time-unit 1e-9")));
    }

    @Test
    void copiesOfTheTimesAreNoTraces() throws IOException {
        assertEquals(
                "1.5 0.5 2.5 | 7.5 3.5 4.5",
                samples(read("0 1.5 0 7.5\\0.1 0.5 0.1 3.5\\0.2 2.5 0.2 4.5", "traces=columns")));
    }

    @Test
    void aNameIsNoCommandForXmgrace() throws IOException {
        assertEquals("@open shut @open", samples(read("state\\@open\\shut\\@open", null)));
    }

    @Test
    void columnsThatAreLeftOutAreNamed() throws IOException {
        Reading reading = read("time,force,extension,temperature\\0,1.5,7,20\\0.1,2.5,8,20", null);
        assertSaid("Not used: 'extension', 'temperature'", reading.assumptions());
        assertSaid("Not used: 'metad.bias'", read(PLUMED, null).assumptions());
    }

    @Test
    void manyStatesAreToldFromCounts() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        assertEquals("states 1 frame, 1 of 2000", outline(read(rows(2000, i -> "" + (1 + i / 2 % 50)), null)));
        assertEquals("signal 1 frame, 1 of 2000", outline(read(rows(2000, i -> "" + random.nextInt(50)), null)));
    }

    @Test
    void columnsOfDifferentLengthsAreTraces() throws IOException {
        String text = rows(30, i -> i % 3 + ".5," + (i + 1) % 3 + ".5," + (i < 10 ? i % 3 + ".25" : ""));
        assertEquals("signal 1 frame, 3 of 70", outline(read(text, null)));
        assertEquals("signal 1 frame, 3 of 70", outline(read(text, "traces=columns")));
    }

    @Test
    void aStageAndAForceAreNoDonorAndAcceptor() throws IOException {
        assertRefused(
                "not clear what the columns hold",
                rows(50, i -> (50 + i % 2 * 0.005) + "," + (0.2 - i % 2 * 0.005)),
                null);
    }

    @Test
    void whatIsNoTimeSeriesIsRefused() throws IOException {
        assertRefused("runs along 'Phi'", GROMACS.replace("Time (ps)", "Phi"), null);
        assertRefused("the first field is 'cv'", PLUMED.replace("time", "cv"), null);
        assertRefused("run along 'f'", "f,PSD\\0.5,1.5\\1,0.5\\1.5,0.25", null);
        assertRefused("run along 'nu (kHz)'", "nu (kHz),intensity\\1,1.5\\2,0.5\\3,0.25", null);
        assertRefused("run along 'delta'", "delta,cross-correlation\\0,0.9\\0.03,0.5\\0.06,0.25", null);
        assertRefused("a histogram", "fret,count\\" + rows(30, i -> i / 25.0 + "," + i * i % 7), null);
        String spots = "frame,x,y\\" + rows(60, i -> i / 3 + "," + i * 7 % 11 + ".5," + i * 5 % 13);
        assertRefused("not linked into tracks", spots, null);
        assertRefused("not linked into tracks", spots, "time:none dt=1");
    }
}
