package org.timearrow.cleaning.bursts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.api.data.TraceReader;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/** Decides whether photon streams come from molecules that pass through a focus, and if so keeps their bursts. */
final class Bursts {
    /** Shorter traces are bursts already, or too short for a background. */
    private static final int SHORTEST_STREAM = 1000;

    private static final int FEWEST_BURSTS = 10;

    /** In a single-molecule dilution the focus is mostly empty. A bright state of one molecule is seldom so rare. */
    private static final double LARGEST_SHARE_OF_TIME = 0.15;

    /** Chance and the tail of a molecule's own brightness put fewer photons than this into bursts. */
    private static final double SMALLEST_SHARE_OF_PHOTONS = 0.02;

    /** Diffusion through a focus takes milliseconds; a longer bright spell is a state of a fixed molecule. */
    private static final double LONGEST_MEAN_SECONDS = 0.05;

    /** The bursts of one stream, as pairs of the first photon and the one after the last. */
    private static final class Found {
        private final Trace stream;
        private final long[] bounds;

        Found(Trace stream, long[] bounds) {
            this.stream = stream;
            this.bounds = bounds;
        }
    }

    private final Recording recording;
    private final Settings settings;
    private final List<Found> found = new ArrayList<>();
    private long bursts;
    private long photons;
    private double timeInBursts;
    private double time;
    private double backgroundPhotons;

    private Bursts(Recording recording, Settings settings) {
        this.recording = recording;
        this.settings = settings;
    }

    /** The bursts, each as a trace, or the recording as it is. */
    static Cleaned select(Recording recording, Settings settings) {
        Cleaned.Builder account = Cleaned.of(recording);
        Optional<Boolean> wanted = settings.find(BurstCleaner.BURSTS);
        if (!wanted.orElse(true) || recording.samples() == 0) {
            return account.build();
        }
        if (wanted.isEmpty()
                && recording.samples()
                        < (long) SHORTEST_STREAM * recording.traces().size()) {
            account.note("The traces are short enough to be bursts already, so all photons were kept.");
            return account.build();
        }
        Bursts search = new Bursts(recording, settings);
        recording.traces().forEach(search::scan);
        if (wanted.isPresent() || search.isBursty()) {
            account.note(search.summary());
            return account.keep(search.collect())
                    .cut("Background between bursts", recording.samples() - search.photons)
                    .build();
        }
        account.note("The photons do not look like rare bursts on a background, so all were kept; to search for bursts"
                + " anyway, use " + Sentences.setting(BurstCleaner.BURSTS, "true") + ".");
        return account.build();
    }

    private void scan(Trace stream) {
        BurstSearch search = new BurstSearch(stream, recording.layout());
        LongStream.Builder bounds = LongStream.builder();
        search.find(
                settings.get(BurstCleaner.BURST_THRESHOLD),
                settings.get(BurstCleaner.BURST_PHOTONS),
                (from, to, duration) -> {
                    bounds.add(from).add(to);
                    bursts++;
                    photons += to - from;
                    timeInBursts += duration;
                });
        found.add(new Found(stream, bounds.build().toArray()));
        time += search.duration();
        backgroundPhotons += search.background() * search.duration();
    }

    private boolean isBursty() {
        boolean brief =
                !recording.layout().timeUnit().equals("s") || timeInBursts <= LONGEST_MEAN_SECONDS * (double) bursts;
        return brief
                && bursts >= FEWEST_BURSTS
                && timeInBursts <= LARGEST_SHARE_OF_TIME * time
                && photons >= SMALLEST_SHARE_OF_PHOTONS * (double) recording.samples();
    }

    private String summary() {
        return "A burst search kept " + Figures.count(bursts, "burst") + " with " + Figures.count(photons, "photon")
                + " (" + Sentences.percent(photons, recording.samples()) + "): runs of at least "
                + settings.get(BurstCleaner.BURST_PHOTONS) + " photons (" + BurstCleaner.BURST_PHOTONS + ") at "
                + Figures.number(settings.get(BurstCleaner.BURST_THRESHOLD)) + " times ("
                + BurstCleaner.BURST_THRESHOLD
                + ") the background of " + Figures.number(time > 0 ? backgroundPhotons / time : 0) + " photons/"
                + recording.layout().timeUnit() + ". To keep the whole stream, use "
                + Sentences.setting(BurstCleaner.BURSTS, "false") + ".";
    }

    private Recording collect() {
        PhotonStore store = new PhotonStore();
        List<Trace> traces = new ArrayList<>();
        for (Found each : found) {
            long start = store.size();
            copy(each, store);
            Burst.Source source = Burst.Source.of(each.stream, recording.layout(), store);
            for (int burst = 0; 2 * burst < each.bounds.length; burst++) {
                long length = each.bounds[2 * burst + 1] - each.bounds[2 * burst];
                traces.add(new Burst(source, burst + 1, each.bounds[2 * burst], start, length));
                start += length;
            }
        }
        return Recording.of(recording.layout(), traces);
    }

    private void copy(Found each, PhotonStore store) {
        Chunk chunk = Chunk.of(recording.layout());
        long photon = 0;
        int next = 0;
        try (TraceReader reader = each.stream.open()) {
            for (int count = reader.read(chunk); count > 0; count = reader.read(chunk)) {
                for (int i = 0; i < count; i++, photon++) {
                    while (next < each.bounds.length && each.bounds[next] == photon) {
                        next++;
                    }
                    // An odd number of bounds has passed inside a burst.
                    if (next % 2 == 1) {
                        store.add(chunk.symbols()[i], chunk.times()[i]);
                    }
                }
            }
        }
    }
}
