package org.timearrow.formats.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.timearrow.formats.Lab.assertSaid;
import static org.timearrow.formats.Lab.outline;
import static org.timearrow.formats.Lab.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.timearrow.api.file.Reading;
import org.timearrow.formats.Lab;

/** The advice in each message about a table, followed to the reading that it promises. */
class RemediesTest extends TextFiles {
    /** What the user types, which is the advice itself unless that leaves a value open; and how the samples then begin. */
    record Remedy(String text, String advice, String typed, String outline, String start) {
        Remedy(String text, String advice, String outline, String start) {
            this(text, advice, advice, outline, start);
        }

        @Override
        public String toString() {
            return advice;
        }
    }

    static Stream<Remedy> columns() {
        String two = "t,left,right\\0,3,1.5\\0.5,1.5,4.5\\1,2.5,2.5";
        String four = "p,q,r,s\\300,100,200,200\\100,300,150,50\\250,250,100,100";
        String events = rows(30, i -> i % 2 + "," + (1 + i * i % 7) / 2.0);
        String changes = rows(30, i -> (i * i + i) / 4.0 + "," + i % 2);
        return Stream.of(
                new Remedy(two, "--columns signal=right", "signal 0.5 s, 1 of 3", "1.5 4.5"),
                new Remedy(two, "are coordinates, --columns x=left,y=right", "position 0.5 s, 1 of 3", "3/1.5 1.5/4.5"),
                new Remedy(
                        two,
                        "are intensities, --columns donor=left,acceptor=right",
                        "fret 0.5 s, 1 of 3",
                        "0.333333333333/3/1.5"),
                new Remedy(
                        two,
                        "if each column is a trace, --set traces=columns",
                        "signal 0.5 s, 2 of 6",
                        "3 1.5 2.5 | 1.5"),
                new Remedy(
                        "u,v,w\\3.5,1.5,2.5\\1.5,0.5,1.5",
                        "if all three are, --columns x=u,y=v,z=w",
                        "position 1 frame, 1 of 2",
                        "3.5/1.5/2.5"),
                new Remedy(
                        "0.5,-7.5,2.5\\-1.5,0.5,1.5",
                        "if each row is, --set traces=rows",
                        "signal 1 frame, 2 of 6",
                        "0.5 -7.5 2.5 | -1.5"),
                new Remedy(
                        four,
                        "of a molecule, --kind fret --set traces=columns",
                        "fret 1 frame, 2 of 6",
                        "0.25/300/100 0.75/100/300 0.5/250/250 | 0.5/200/200"),
                new Remedy(
                        "force,force\\1.5,2.5\\0.5,3.5",
                        "--columns signal=2 for 'force'",
                        "signal 1 frame, 1 of 2",
                        "2.5 3.5"),
                new Remedy(
                        "force,force.1\\1.5,2.5\\0.5,3.5",
                        "different traces, give --set traces=columns",
                        "signal 1 frame, 2 of 4",
                        "1.5 0.5 | 2.5 3.5"),
                new Remedy(
                        "time,force,extension\\0,1.5,7.5\\0.1,2.5,8",
                        "for another give --columns signal=extension",
                        "signal 0.1 s, 1 of 2",
                        "7.5 8"),
                new Remedy(
                        "current,state\\1.5,0\\2.5,1",
                        "Choose another with --kind",
                        "--kind states",
                        "states 1 frame, 1 of 2",
                        "0 1"),
                new Remedy(
                        "donor,acceptor,donor.1,acceptor.1\\3,1,2,2\\1,3,1,1",
                        "--columns chooses the columns of one",
                        "--columns donor=3,acceptor=4",
                        "fret 1 frame, 1 of 2",
                        "0.5/2/2"),
                new Remedy(
                        "donor,acceptor,fret\\3,1,0.3\\1,3,0.8",
                        "--columns fret=none computes",
                        "fret 1 frame, 1 of 2",
                        "0.25/3/1"),
                new Remedy(
                        "donor,acceptor,Ec\\3,1,0.3\\1,3,0.8",
                        "--columns fret=... names another",
                        "--columns fret=Ec",
                        "fret 1 frame, 1 of 2",
                        "0.3/3/1"),
                new Remedy(
                        "signal,run\\" + rows(6, i -> i + ".5," + i / 2),
                        "If it is, give --columns trace=run",
                        "signal 1 frame, 3 of 6",
                        "0.5 1.5 | 2.5"),
                new Remedy(
                        "trace,state\\" + rows(12, i -> i / 4 % 2 + "," + i % 3),
                        "give --columns trace=none",
                        "states 1 frame, 1 of 12",
                        "0 1 2 0 1 2"),
                new Remedy(
                        "frame,x,y,blob\\" + rows(30, i -> i / 3 + "," + i + ".5," + i * 5 % 13 + "," + i % 3),
                        "track numbers with --columns trace=NAME",
                        "--columns trace=blob",
                        "position 1 frame, 3 of 30",
                        "0.5/0 3.5/2"),
                new Remedy(
                        "state,span\\" + events, "if so, give --columns duration=2", "dwells s, 1 of 30", "0@0.5 1@1"),
                new Remedy(
                        "state,span\\" + events,
                        "if the rows are frames, give --kind states",
                        "states 1 frame, 1 of 30",
                        "0 1 0"),
                new Remedy(
                        "amplitude,dwell,kind\\4.5,0.5,O\\0.1,2,C\\4.4,1,O",
                        "their states with --columns state=NAME",
                        "--columns state=kind",
                        "dwells s, 1 of 3",
                        "O@0.5 C@2"),
                new Remedy(
                        "amplitude,dwell\\4.5,0.5\\0.1,2\\4.4,1",
                        "if they are frames, give --kind signal",
                        "signal 1 frame, 1 of 3",
                        "4.5 0.1"),
                new Remedy(changes, "give --kind dwells if the rows are changes", "dwells s, 1 of 30", "0@0.5 1@1"),
                new Remedy(changes, "or --kind photons", "photons s, 1 of 30", "0@0 1@0.5"),
                new Remedy(
                        ProgramsTest.DEEP_LAB_CUT,
                        "--set likelihood=0.6 leaves",
                        "position 1 frame, 2 of 3",
                        "1.5/2 3/4 | 5/6"),
                new Remedy(
                        ProgramsTest.CLAMPFIT,
                        "Change that with --columns or --time-unit",
                        "--time-unit 1",
                        "dwells s, 1 of 3",
                        "1@2 0@0.5"),
                new Remedy(
                        ProgramsTest.SCAN,
                        "--columns chooses otherwise",
                        "--columns signal=2",
                        "signal 1 frame, 1 of 8",
                        "-4.1 0"));
    }

    static Stream<Remedy> values() {
        return Stream.of(
                new Remedy("t;signal\\0;1,234\\1;987", "--set decimal=comma", "signal 1 frame, 1 of 2", "1.234 987"),
                new Remedy("t;signal\\0;1,234\\1;987", "--set decimal=point", "signal 1 frame, 1 of 2", "1234 987"),
                new Remedy("state\\0\\1\\-1\\2\\0", "--set unassigned=none", "states 1 frame, 1 of 5", "0 1 -1 2"),
                new Remedy(
                        "state\\" + rows(5000, Integer::toString),
                        "give --kind signal",
                        "signal 1 frame, 1 of 5000",
                        "0 1 2"),
                new Remedy(
                        rows(2000, i -> "" + (1 + i / 2 % 50)),
                        "--kind signal overrides",
                        "signal 1 frame, 1 of 2000",
                        "1 1 2"),
                new Remedy(
                        rows(1300, i -> "" + (i < 1200 ? i % 3 : i)),
                        "--kind states overrides",
                        "states 1 frame, 1 of 1300",
                        "0 1 2"),
                new Remedy(
                        "angle\\0\\0.5\\0.95\\0.02",
                        "give --set angle-unit=turns",
                        "angle 1 frame, 1 of 4",
                        "0 3.14159265359"),
                new Remedy(
                        "angle\\0\\1\\2",
                        "if not, give --set angle-unit",
                        "--set angle-unit=degrees",
                        "angle 1 frame, 1 of 3",
                        "0 0.0174532925199"),
                new Remedy(
                        ("1,2,".repeat(10_001) + "\\").repeat(2),
                        "give --set traces=rows",
                        "states 1 frame, 2 of 40004",
                        "1 2 1"));
    }

    static Stream<Remedy> times() {
        SplittableRandom random = new SplittableRandom(1);
        double[] time = {0};
        String uneven = "time,state\\" + rows(200, i -> (time[0] += random.nextExponential()) + "," + i % 2);
        String curve = "x,y\\" + rows(30, i -> i * 0.5 + "," + i * i % 7 + ".5");
        String shared = "time,signal,bead\\" + rows(40, i -> (i - i % 2) / 4.0 + "," + i + ".5," + i % 2);
        return Stream.of(
                new Remedy("signal\\1.5\\2.5", "give --dt for seconds", "--dt 0.1", "signal 0.1 s, 1 of 2", "1.5"),
                new Remedy(
                        "# dt: 2 ms\\signal\\1.5\\2.5", "--dt overrides it", "--dt 0.1", "signal 0.1 s, 1 of 2", "1.5"),
                new Remedy(
                        "time,signal\\0,1.5\\2,2.5",
                        "if not, give --time-unit",
                        "--time-unit 0.001",
                        "signal 0.002 s, 1 of 2",
                        "1.5"),
                new Remedy(
                        "time (tau),signal\\0,1.5\\2,2.5",
                        "give it with --time-unit",
                        "--time-unit 60",
                        "signal 120 s, 1 of 2",
                        "1.5"),
                new Remedy(
                        "state,duration\\0,2\\1,3",
                        "if not, give --time-unit",
                        "--time-unit 0.001",
                        "dwells s, 1 of 2",
                        "0@0.002"),
                new Remedy(
                        ProgramsTest.PLUMED,
                        "if not, give --time-unit",
                        "--time-unit 1e-9",
                        "signal 2E-10 s, 1 of 3",
                        "1.5"),
                new Remedy(
                        "# exposure: 2 ms\\signal\\1.5\\2.5",
                        "give --dt as well",
                        "--dt 0.1",
                        "signal 0.1 s, 1 of 2",
                        "1.5"),
                new Remedy(
                        uneven,
                        "give --columns time=none and --dt",
                        "--columns time=none --dt 2",
                        "states 2 s, 1 of 200",
                        "0 1 0"),
                new Remedy(uneven, "--kind photons or --kind dwells", "--kind dwells", "dwells s, 1 of 200", "0@"),
                new Remedy(
                        shared,
                        "numbers them with --columns trace=NAME",
                        "--columns trace=bead",
                        "signal 0.5 s, 2 of 40",
                        "0.5 2.5"),
                new Remedy(
                        shared,
                        "frames of one, give --columns time=none and --dt",
                        "--columns time=none --dt 0.25",
                        "signal 0.25 s, 1 of 40",
                        "0.5 1.5"),
                new Remedy(
                        "time,signal\\0,1.5\\0,2.5\\0,0.5",
                        "give --columns time=none and --dt",
                        "--columns time=none --dt 2",
                        "signal 2 s, 1 of 3",
                        "1.5"),
                new Remedy(
                        "bin,counts\\0.5,100.5\\1,120\\1.5,90",
                        "in time, give --columns time=bin",
                        "signal 0.5 s, 1 of 3",
                        "100.5 120"),
                new Remedy(
                        "time,detector,event\\"
                                + rows(300, i -> (i % 10 * 7 + i / 10 % 3) + "," + i % 2 + "," + i / 10),
                        "burst numbers with --columns trace=",
                        "--columns trace=event",
                        "photons tick, 30 of 300",
                        "0@0 1@7"),
                new Remedy(curve, "give --columns time=x,signal=y", "signal 0.5 s, 1 of 30", "0.5 1.5"),
                new Remedy(
                        curve,
                        "if it was measured, give --kind",
                        "--kind position",
                        "position 1 frame, 1 of 30",
                        "0/0.5 0.5/1.5"),
                new Remedy(
                        "time,detector\\10,0\\25,1",
                        "give --set tick=SECONDS",
                        "--set tick=0.5",
                        "photons s, 1 of 2",
                        "0@5 1@12.5"),
                new Remedy(
                        "time,detector\\10,0\\25,1\\30,2",
                        "--set detectors and --set colours",
                        "--set detectors=[0,1,2] --set colours=[0,1,0]",
                        "photons tick, 1 of 3",
                        "0+2@10 1@25 0+2@30"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"columns", "values", "times"})
    void leadsToTheReading(Remedy remedy) throws IOException {
        Reading reading = Lab.follow(remedy.advice(), write("table.txt", remedy.text()), remedy.typed());
        assertEquals(remedy.outline(), outline(reading));
        String samples = samples(reading);
        assertEquals(
                remedy.start(),
                samples.substring(0, Math.min(samples.length(), remedy.start().length())));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void joinsFilesThatDiffer(Remedy remedy) throws IOException {
        write("a.csv", remedy.text());
        write("b.csv", remedy.start());
        assertEquals(remedy.outline(), outline(Lab.follow(remedy.advice(), folder, remedy.typed())));
    }

    /** The last text of each is the second file. */
    static List<Remedy> joinsFilesThatDiffer() {
        String plain = "signal\\1.5\\2.5";
        return List.of(
                new Remedy(
                        "time,signal\\0,1.5\\0.1,2.5",
                        "give --dt if all have the same",
                        "--dt 0.1",
                        "signal 0.1 s, 2 of 4",
                        plain),
                new Remedy(
                        "# dt: 2 ms\\" + plain,
                        "give --dt and --exposure for all",
                        "--dt 0.1 --exposure 0",
                        "signal 0.1 s, 2 of 4",
                        "# dt: 3 ms\\" + plain),
                new Remedy(
                        "state,duration (frames)\\0,2\\1,3",
                        "give --dt",
                        "--dt 0.1",
                        "dwells s, 2 of 4",
                        "state,duration (s)\\0,2\\1,3"),
                new Remedy(
                        "state\\1\\2",
                        "say what to read with --kind",
                        "--kind signal",
                        "signal 1 frame, 2 of 4",
                        plain));
    }

    @Test
    void unevenTimesAreNotLostByNamingTheOtherColumns() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        double[] time = {0};
        Path file = write(
                "a.txt", rows(100, i -> (time[0] += random.nextExponential()) + " -" + i % 7 + ".5 -" + i % 5 + ".5"));
        assertSaid("add --columns time=1 if that is the time", List.of(Lab.told(file)));
        assertSaid(
                "If it is the time, add --columns time=1",
                Lab.read(file, "signal:2").warnings());
        Lab.assertRefused("the sampling is uneven", file, "signal:2", "time:1");
    }

    @Test
    void soArePairsOfRows() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int[][] donors = {
            random.ints(300, 100, 900).toArray(), random.ints(300, 100, 900).toArray()
        };
        String text = rows(
                4,
                row -> Arrays.stream(donors[row / 2])
                        .mapToObj(donor -> "" + (row % 2 == 0 ? donor : 1000 - donor))
                        .collect(Collectors.joining(" ")));
        Reading pairs = read(text, "traces=rows");
        assertEquals("fret 1 frame, 2 of 600", outline(pairs));
        assertSaid("--kind signal reads each on its own", pairs.assumptions());
        assertEquals("signal 1 frame, 4 of 1200", outline(read(text, "traces=rows kind=signal")));
    }

    @Test
    void unnamedPairsAreKnownByTheirMirroredSteps() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String text = rows(
                300,
                row -> String.join(
                        " ",
                        random.ints(4, 100, 900)
                                .mapToObj(donor -> donor + " " + (1000 - donor + random.nextInt(50)))
                                .toList()));
        assertEquals("fret 1 frame, 4 of 1200", outline(read(text, null)));
        assertEquals("fret 1 frame, 4 of 1200", outline(read(text, "traces=columns")));
        assertEquals("signal 1 frame, 8 of 2400", outline(read(text, "traces=columns kind=signal")));
        String unmirrored = rows(
                300,
                row -> String.join(
                        " ",
                        random.ints(8, 100, 900).mapToObj(Integer::toString).toList()));
        assertSaid("add --kind fret", read(unmirrored, "traces=columns").assumptions());
        assertEquals("fret 1 frame, 4 of 1200", outline(read(unmirrored, "traces=columns kind=fret")));
    }
}
