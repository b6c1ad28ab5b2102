package org.timearrow.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Nested;
import org.timearrow.api.Provider;
import org.timearrow.api.TraceFormat;
import org.timearrow.formats.archive.WorkbookFormat;
import org.timearrow.formats.archive.ZipFormat;
import org.timearrow.formats.array.MatFormat;
import org.timearrow.formats.array.NpyFormat;
import org.timearrow.formats.channel.AbfFormat;
import org.timearrow.formats.channel.ScanFormat;
import org.timearrow.formats.hdf5.Hdf5Format;
import org.timearrow.formats.hdf5.PhotonHdf5Format;
import org.timearrow.formats.hdf5.SmdHdf5Format;
import org.timearrow.formats.json.OpenFretFormat;
import org.timearrow.formats.json.SmdJsonFormat;
import org.timearrow.formats.movie.TracesFormat;
import org.timearrow.formats.movie.TrackMateFormat;
import org.timearrow.formats.table.BurstsFormat;
import org.timearrow.formats.table.DwtFormat;
import org.timearrow.formats.table.TableFormat;
import org.timearrow.formats.tcspc.PtuFormat;
import org.timearrow.formats.tcspc.SpcFormat;
import org.timearrow.testkit.ArchitectureContract;
import org.timearrow.testkit.Subject;
import org.timearrow.testkit.TraceFormatContract;

class FormatsContractTest {
    @Nested
    class Table extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.writeString(
                    folder.resolve("states.csv"), "time (s),state\n0,open\n0.1,shut\n0.2,open\n0.3,shut\n0.5,open\n");
            return Subject.of(new TableFormat());
        }
    }

    @Nested
    class Bursts extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.writeString(folder.resolve("bursts.txt"), "10 20 35\n0 1 0\n100 120\n1 1\n");
            return Subject.of(new BurstsFormat());
        }
    }

    @Nested
    class Dwt extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.writeString(folder.resolve("list.dwt"), "Segment: 1 Dwells: 3\n1\t0.5\n0\t2\n1\t3\n");
            return Subject.of(new DwtFormat());
        }
    }

    @Nested
    class SmdJson extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.writeString(
                    folder.resolve("smd.json"),
                    "{\"attr\":{},\"columns\":[\"fret\"],\"data\":[{\"index\":[1,2,3],\"values\":[[0.1],[0.5],[0.2]]}]}");
            return Subject.of(new SmdJsonFormat());
        }
    }

    @Nested
    class Ptu extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.write(folder.resolve("t3.ptu"), Samples.ptu(0x01010304, 4, 5, 0xfe000002, 0x02000007, 0x82000009));
            return Subject.of(new PtuFormat());
        }
    }

    @Nested
    class Spc extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.write(folder.resolve("tags.spc"), Samples.records(4, 0x800001f4L, 5, 0xc0000002L, 0x40001007L));
            return Subject.of(new SpcFormat());
        }
    }

    @Nested
    class Npy extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.copy(Samples.written("table.npy"), folder.resolve("table.npy"));
            return Subject.of(new NpyFormat());
        }
    }

    @Nested
    class Mat extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.copy(Samples.written("cells.mat"), folder.resolve("cells.mat"));
            return Subject.of(new MatFormat());
        }
    }

    @Nested
    class PhotonHdf5 extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.copy(Samples.written("alex.hdf5"), folder.resolve("alex.hdf5"));
            return Subject.of(new PhotonHdf5Format());
        }
    }

    @Nested
    class SmdHdf5 extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.copy(Samples.written("smd.hdf5"), folder.resolve("smd.hdf5"));
            return Subject.of(new SmdHdf5Format());
        }
    }

    @Nested
    class Abf extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.write(folder.resolve("cell.abf"), Samples.abf1(false, 1, -4, 6, 7));
            return Subject.of(new AbfFormat());
        }
    }

    @Nested
    class Scan extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.write(folder.resolve("patch.scn"), Samples.scn(new int[] {0, -50, 0}, new int[3]));
            return Subject.of(new ScanFormat());
        }
    }

    @Nested
    class Traces extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.write(folder.resolve("a.traces"), Samples.spartan(0, 40));
            return Subject.of(new TracesFormat());
        }
    }

    @Nested
    class TrackMate extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.writeString(folder.resolve("tracks.xml"), Samples.TRACKS);
            return Subject.of(new TrackMateFormat());
        }
    }

    @Nested
    class OpenFret extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.writeString(folder.resolve("set.json"), Samples.OPEN_FRET);
            return Subject.of(new OpenFretFormat());
        }
    }

    @Nested
    class Hdf5 extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.copy(Samples.written("v73.mat"), folder.resolve("v73.mat"));
            return Subject.of(new Hdf5Format());
        }
    }

    @Nested
    class Workbook extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.copy(Samples.written("titled.xlsx"), folder.resolve("titled.xlsx"));
            return Subject.of(new WorkbookFormat());
        }
    }

    @Nested
    class Zip extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            Files.write(folder.resolve("a.zip"), Samples.zip("a.csv", "state\n0\n1\n2\n"));
            return Subject.of(new ZipFormat());
        }
    }

    @Nested
    class Architecture extends ArchitectureContract {
        @Override
        protected Class<? extends Provider> provider() {
            return TableFormat.class;
        }
    }
}
