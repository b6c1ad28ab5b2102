package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.timearrow.api.InputException;
import org.timearrow.api.TraceFormat;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.file.Match;
import org.timearrow.api.file.ReadOptions;
import org.timearrow.numerics.random.Seeds;

/**
 * What every {@link TraceFormat} must do. Extend it in a JUnit test.
 *
 * <p>The format must recognise its own files and be sure of no others. Its traces must fit their layout and stated
 * length, and be the same at every reading and in any chunks. A time step that the user gives must win or be refused.
 * A truncated or damaged file must end in a reading or an {@link InputException}.
 */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
public abstract class TraceFormatContract {
    private static final int DAMAGED_COPIES = 60;
    private static final int LONGEST_TRACE = 1 << 22;

    @TempDir
    Path scratch;

    private record Sample(Subject<TraceFormat> subject, List<Path> files) {
        Recording read(ReadOptions options) throws IOException {
            return subject.provider().read(files, options, subject.settings()).recording();
        }
    }

    /** For subclasses. */
    protected TraceFormatContract() {}

    /** Writes one or more small files of one experiment into the empty folder, and returns the format to test. */
    protected abstract Subject<TraceFormat> subject(Path folder) throws IOException;

    /** What a user must say for these files to be read; by default nothing. */
    protected ReadOptions.Builder options() {
        return ReadOptions.builder();
    }

    @Test
    final void isDeclaredProperly() throws IOException {
        sample().subject().checkDeclaration();
    }

    @Test
    final void recognisesItsOwnFilesOnly() throws IOException {
        Sample sample = sample();
        TraceFormat format = sample.subject().provider();
        for (Path file : sample.files()) {
            assertNotEquals(Match.NO, format.match(file), file.toString());
        }
        byte[] noise = new byte[4096];
        Seeds.stream(1, 0).nextBytes(noise);
        for (byte[] content : List.of(new byte[0], noise, "Dear reader\n".getBytes(StandardCharsets.UTF_8))) {
            Path foreign = Files.write(scratch.resolve("foreign"), content);
            Match match = assertDoesNotThrow(() -> format.match(foreign), "a foreign file");
            assertNotEquals(Match.CERTAIN, match, "a foreign file of " + content.length + " bytes");
        }
    }

    @Test
    final void readsTheSameSamplesEachTime() throws IOException {
        Sample sample = sample();
        Recording recording = sample.read(options().build());
        assertTrue(recording.samples() > 0, "the files hold no samples");
        List<Samples> first = samples(recording, 100);
        assertSame(first, samples(recording, 100), "in a second pass");
        assertSame(first, samples(sample.read(options().build()), 100), "in a second reading");
    }

    @Test
    final void ignoresChunking() throws IOException {
        Recording recording = sample().read(options().build());
        for (int capacity : Samples.CAPACITIES) {
            assertSame(samples(recording, 100), samples(recording, capacity), "in chunks of " + capacity);
        }
    }

    @Test
    final void obeysOrRefusesAGivenTimeStep() throws IOException {
        Sample sample = sample();
        Layout layout = sample.read(options().build()).layout();
        double given = 3 * layout.interval();
        try {
            Layout obeyed = sample.read(options().interval(given).build()).layout();
            assertTrue(!obeyed.kind().hasFrames() || obeyed.interval() == given, "the given time step was ignored");
        } catch (InputException refusal) {
            assertFalse(refusal.remedy().isBlank(), "a refusal needs a remedy");
        }
    }

    @Test
    final void readsOrRefusesDamagedFiles() throws IOException {
        Sample sample = sample();
        Path file = sample.files().get(0);
        byte[] whole = Files.readAllBytes(file);
        RandomGenerator random = Seeds.stream(1, 0);
        for (int copy = 0; copy < DAMAGED_COPIES; copy++) {
            int at = copy == 0 ? 0 : random.nextInt(whole.length);
            boolean cut = copy % 2 == 0;
            byte[] damaged = Arrays.copyOf(whole, cut ? at : whole.length);
            if (!cut) {
                damaged[at] = (byte) (damaged[at] ^ random.nextInt(1, 256));
            }
            Files.write(file, damaged);
            assertDoesNotThrow(() -> readOrRefuse(sample), (cut ? "cut off" : "changed") + " at byte " + at);
        }
    }

    private void readOrRefuse(Sample sample) throws IOException {
        if (sample.subject().provider().match(sample.files().get(0)) != Match.NO) {
            try {
                samples(sample.read(options().build()), 100);
            } catch (InputException refusal) {
                assertFalse(refusal.remedy().isBlank(), "a refusal needs a remedy");
            }
        }
    }

    private static List<Samples> samples(Recording recording, int capacity) {
        List<Samples> traces = new ArrayList<>();
        for (Trace trace : recording.traces()) {
            int limit = (int) Math.min(trace.length() + 1, LONGEST_TRACE);
            Samples samples = Samples.read(trace.open(), recording.layout(), limit, capacity);
            assertEquals(Math.min(trace.length(), LONGEST_TRACE), samples.size(), "the length of " + trace.name());
            traces.add(samples);
        }
        return traces;
    }

    private static void assertSame(List<Samples> expected, List<Samples> found, String circumstance) {
        assertEquals(expected.size(), found.size(), "the number of traces " + circumstance);
        for (int i = 0; i < expected.size(); i++) {
            expected.get(i).assertSame(found.get(i), "trace " + i + " " + circumstance);
        }
    }

    private Sample sample() throws IOException {
        Path folder = Files.createTempDirectory(scratch, "sample");
        Subject<TraceFormat> subject = subject(folder);
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> files = listed.sorted().toList();
            assertFalse(files.isEmpty(), "subject(folder) must write a file into the folder");
            return new Sample(subject, files);
        }
    }
}
