package org.timearrow.testkit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.InputException;
import org.timearrow.api.Settings;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.api.file.Reading;

class TraceFormatContractTest {
    enum Fault implements Flaw {
        BAD_ID("isDeclaredProperly"),
        CLAIMS_EVERYTHING("recognisesItsOwnFilesOnly"),
        CLAIMS_NOTHING("recognisesItsOwnFilesOnly"),
        READS_ONCE("readsTheSameSamplesEachTime"),
        SKIPS_BETWEEN_CHUNKS("ignoresChunking"),
        IGNORES_THE_TIME_STEP("obeysOrRefusesAGivenTimeStep"),
        TRUSTS_THE_FILE("readsOrRefusesDamagedFiles");

        private final String check;

        Fault(String check) {
            this.check = check;
        }

        @Override
        public String check() {
            return check;
        }
    }

    @Nested
    class Sound extends TraceFormatContract {
        @Override
        protected Subject<TraceFormat> subject(Path folder) throws IOException {
            return written(folder, null);
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFaultIsFound(@TempDir Path temporary) {
        return Checks.failFor(Fault.values(), TraceFormatContract.class, fault -> {
            TraceFormatContract contract = new TraceFormatContract() {
                @Override
                protected Subject<TraceFormat> subject(Path folder) throws IOException {
                    return written(folder, fault);
                }
            };
            contract.scratch = temporary;
            return contract;
        });
    }

    private static Subject<TraceFormat> written(Path folder, Fault fault) throws IOException {
        Files.writeString(folder.resolve("trace.digits"), "0120211".repeat(10));
        return Subject.of(new Digits(fault));
    }

    /** One digit from 0 to 2 for each frame. */
    private static final class Digits extends Flawed<Fault> implements TraceFormat {
        Digits(Fault fault) {
            super(fault);
        }

        @Override
        public Match match(Path file) {
            if (has(Fault.CLAIMS_EVERYTHING)) {
                return Match.CERTAIN;
            }
            return file.toString().endsWith(".digits") && !has(Fault.CLAIMS_NOTHING) ? Match.LIKELY : Match.NO;
        }

        @Override
        public Reading read(List<Path> files, ReadOptions options, Settings settings) throws IOException {
            String text = Files.readString(files.get(0), StandardCharsets.ISO_8859_1);
            if (!text.matches("[0-2]+") && !has(Fault.TRUSTS_THE_FILE)) {
                throw new InputException("not all digits", "save it again");
            }
            Layout layout = Layout.builder(Kind.STATES)
                    .symbols(3)
                    .interval(
                            has(Fault.IGNORES_THE_TIME_STEP)
                                    ? 1
                                    : options.interval().orElse(1))
                    .build();
            Trace stored = Trace.of(
                    "digits",
                    Chunk.ofSymbols(text.chars().map(digit -> digit - '0').toArray()));
            return Reading.of(Recording.of(layout, List.of(flawed(stored, layout))))
                    .build();
        }

        private Trace flawed(Trace stored, Layout layout) {
            TraceReader only = stored.open();
            return new Trace() {
                @Override
                public String name() {
                    return stored.name();
                }

                @Override
                public long length() {
                    return stored.length();
                }

                @Override
                public TraceReader open() {
                    TraceReader reader = has(Fault.READS_ONCE) ? only : stored.open();
                    return chunk -> {
                        int count = reader.read(chunk);
                        reader.read(Chunk.of(layout, has(Fault.SKIPS_BETWEEN_CHUNKS) ? 1 : 0));
                        return count;
                    };
                }
            };
        }
    }
}
