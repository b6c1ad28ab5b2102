package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceOrigin;
import org.timearrow.numerics.random.Seeds;

/**
 * What every {@link Cleaner} must do. Extend it in a JUnit test, and override {@link #recordings} with data on which the
 * cleaner acts.
 *
 * <p>The cleaner is also offered stationary and restless recordings of every kind. It must be reproducible and
 * indifferent to chunks, keep the origin of what it leaves, and favour neither direction of time.
 *
 * @since 0.2
 */
public abstract class CleanerContract {
    private static final int TRACES = 100;
    private static final double CLOCK = 1000;

    /** For subclasses. */
    protected CleanerContract() {}

    /** The cleaner to test. */
    protected abstract Subject<Cleaner> subject();

    /** Further recordings, with the artefact that the cleaner is for. A bias shows only in about 50 traces or more. */
    protected List<Recording> recordings() {
        return List.of();
    }

    @Test
    final void isDeclaredProperly() {
        subject().checkDeclaration();
        assertTrue(
                subject().provider().parameters().stream().noneMatch(Parameter::isRequired),
                "a cleaner sees every recording, so its parameters need defaults");
    }

    @Test
    final void isReproducibleAndIgnoresChunking() {
        for (Recording recording : offered()) {
            Layout layout = recording.layout();
            Cleaned first = clean(recording);
            Cleaned second = clean(Recording.of(
                    layout,
                    recording.traces().stream()
                            .map(trace -> Samples.trickling(trace, layout).withOrigin(trace.origin()))
                            .toList()));
            String what = layout + ", cleaned again in partly filled chunks";
            assertEquals(first.notes(), second.notes(), what);
            assertEquals(first.obstacles(), second.obstacles(), what);
            assertEquals(
                    first.recording().traces().size(),
                    second.recording().traces().size(),
                    what);
            for (int index = 0; index < first.recording().traces().size(); index++) {
                read(first.recording(), index, 500).assertSame(read(second.recording(), index, 37), what);
            }
        }
    }

    @Test
    final void survivesEmptyAndConstantRecordings() {
        for (Reference reference : References.all(1)) {
            for (Recording recording : AlteredRecordings.degenerate(reference)) {
                Recording left = assertDoesNotThrow(() -> clean(recording), reference.name())
                        .recording();
                IntStream.range(0, left.traces().size()).forEach(index -> read(left, index, 37));
            }
        }
    }

    @Test
    final void keepsOriginsAndAccountsForWhatItCuts() {
        for (Recording recording : offered()) {
            Cleaned cleaned = clean(recording);
            Layout layout = recording.layout();
            for (Trace piece : cleaned.recording().traces()) {
                TraceOrigin origin = piece.origin();
                assertTrue(origin.file().isPresent(), layout + ": a trace lost its origin; cut with Trace.slice");
                Trace whole = recording.traces().get(Integer.parseInt(origin.molecule()));
                Trace expected = whole.slice(origin.firstSample(), origin.firstSample() + 1);
                assertEquals(
                        expected.origin().startTime().orElseThrow(),
                        origin.startTime().orElse(Double.NaN),
                        1e-9 * CLOCK,
                        layout + ": the start time of " + origin);
                if (layout.kind() == Kind.PHOTONS
                        && cleaned.recording().layout().kind() == Kind.PHOTONS) {
                    assertEquals(
                            expected.load(layout, 1).times()[0],
                            piece.load(layout, 1).times()[0],
                            "first photon");
                }
            }
            long lost = recording.samples() - cleaned.recording().samples();
            assertTrue(
                    lost
                            <= cleaned.cuts().stream()
                                    .mapToLong(Cleaned.Cut::samples)
                                    .sum(),
                    layout + ": " + lost + " samples are gone, more than its cuts state");
        }
    }

    /** Whatever the traces, once each is reversed at random every odd feature of a molecule has a fair sign. */
    @Test
    final void favoursNoDirectionOfTime() {
        RandomGenerator random = Seeds.stream(3, 0);
        for (Recording recording : offered()) {
            Layout layout = recording.layout();
            Recording mixed = Recording.of(
                    layout,
                    recording.traces().stream()
                            .map(trace -> random.nextBoolean() ? Arrows.reversed(trace, layout) : trace)
                            .toList());
            Arrows arrows = new Arrows();
            Recording left = clean(mixed).recording();
            for (int index = 0; index < left.traces().size(); index++) {
                TraceOrigin origin = left.traces().get(index).origin();
                int molecule = Integer.parseInt(origin.molecule());
                Samples piece = read(left, index, 500);
                arrows.add(molecule, piece);
                if (left.layout().kind() == layout.kind() && left.layout().interval() == layout.interval()) {
                    long after = mixed.traces().get(molecule).length() - origin.firstSample() - piece.size();
                    arrows.addPlace(molecule, piece.size(), origin.firstSample(), after);
                }
            }
            arrows.assertChance(layout + ", each trace reversed at random and then cleaned");
        }
    }

    private Cleaned clean(Recording recording) {
        return subject().provider().clean(recording, subject().settings());
    }

    private static Samples read(Recording recording, int index, int capacity) {
        Trace trace = recording.traces().get(index);
        Samples samples = Samples.read(trace.open(), recording.layout(), (int) trace.length() + 1, capacity);
        assertEquals(trace.length(), samples.size(), "the samples of a cleaned trace, against its length");
        return samples;
    }

    /** Each trace is a molecule named by its number, in one file. */
    private List<Recording> offered() {
        List<Recording> offered = new ArrayList<>(recordings());
        Set<Kind> kinds = new HashSet<>();
        for (Reference reference : References.all(1)) {
            if (kinds.add(reference.layout().kind())) {
                offered.add(reference.recording(TRACES, 101, 1));
                offered.add(restless(reference));
            }
        }
        return offered.stream()
                .map(recording -> Recording.of(
                        recording.layout(),
                        IntStream.range(0, recording.traces().size())
                                .mapToObj(index -> recording
                                        .traces()
                                        .get(index)
                                        .withOrigin(TraceOrigin.of(Integer.toString(index))
                                                .in(Path.of("offered"))
                                                .startingAt(CLOCK, recording.layout())))
                                .toList()))
                .toList();
    }

    /** Traces of any length that start far from their steady state and often end in darkness. */
    private static Recording restless(Reference reference) {
        Layout layout = reference.layout();
        List<Trace> traces = new ArrayList<>();
        for (int index = 0; index < 2 * TRACES; index++) {
            RandomGenerator random = Seeds.stream(2, index);
            int length = 1 + (int) (60 * random.nextExponential());
            Chunk chunk = reference.traces().apply(random, length);
            int dark = random.nextInt(length / 2, 3 * length / 2 + 1);
            for (int t = 0; t < length; t++) {
                for (int channel = 0; channel < layout.channels().size(); channel++) {
                    double[] values = chunk.values(channel);
                    values[t] = t < dark ? values[t] * (1 + 2 * Math.exp(-t / 3.0)) : 0.02 * random.nextGaussian();
                }
                if (layout.kind().hasSymbols() && (t < 2 || t >= dark)) {
                    chunk.symbols()[t] = t < 2 ? t % layout.symbols().size() : 0;
                }
            }
            traces.add(Trace.of("trace " + index, chunk));
        }
        return Recording.of(layout, traces);
    }
}
