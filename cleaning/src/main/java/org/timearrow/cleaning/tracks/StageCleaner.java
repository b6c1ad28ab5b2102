package org.timearrow.cleaning.tracks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/**
 * Regroups tracks that move together into slices of time. They all carry the same random walk of the stage, which counts
 * once in a slice but would count once for every track.
 */
public final class StageCleaner implements Cleaner {
    private static final Parameter<Boolean> SHARED_STAGE = Parameter.flag(
                    "shared-stage", "Test the tracks of a movie in slices of time if they move together")
            .withDefault(true);

    /** In steps. A slow stage shows only over the longer ones. */
    private static final List<Integer> BLOCKS = List.of(1, 4, 16);

    /** Lenient, since needless slices cost a little power and missed ones the verdict. */
    private static final double SIGNIFICANCE = 0.05;

    /** A movie is judged by about so many samples and at most so many frames, from its middle. */
    private static final int SAMPLES = 1 << 20;

    /** For the service loader. */
    public StageCleaner() {}

    @Override
    public String id() {
        return "shared-stage";
    }

    @Override
    public String description() {
        return "Regroups tracks that move together into slices of time";
    }

    @Override
    public int order() {
        return 850;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHARED_STAGE);
    }

    @Override
    public Cleaned clean(Recording recording, Settings settings) {
        Layout layout = recording.layout();
        // Tracks at uneven times have no frames in common.
        if (layout.kind() != Kind.POSITION
                || layout.uneven()
                || !settings.get(SHARED_STAGE)
                || recording.traces().stream()
                        .anyMatch(trace -> trace.origin().group().isPresent())) {
            return Cleaned.untouched(recording);
        }
        Map<Boolean, List<Movie>> files = recording.traces().stream()
                .collect(Collectors.groupingBy(trace -> trace.origin().file(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(traces -> Movie.of(traces, layout))
                .collect(Collectors.partitioningBy(Movie::hasSimultaneousTracks));
        List<Movie> movies = files.getOrDefault(true, List.of());
        if (!moveTogether(movies, layout)) {
            return Cleaned.untouched(recording);
        }
        List<Trace> traces = new ArrayList<>();
        long group = 0;
        for (Movie movie : movies) {
            for (List<Trace> slice : movie.slices()) {
                for (Trace piece : slice) {
                    traces.add(piece.withOrigin(piece.origin().inGroup(group)));
                }
                group++;
            }
        }
        files.getOrDefault(false, List.of()).forEach(file -> file.tracks().forEach(track -> traces.add(track.trace())));
        return Cleaned.of(Recording.of(layout, traces))
                .note("Tracks that were filmed at the same time move together, as on a stage that wanders, so they are"
                        + " not independent. They were regrouped into " + Figures.count(group, "slice")
                        + " of time, and"
                        + " each slice counts once; to count each track, use "
                        + Sentences.setting(SHARED_STAGE, "false")
                        + ".")
                .build();
    }

    /** One test for all movies, which come from one instrument; a fifth of its level goes to each movie alone. */
    private static boolean moveTogether(List<Movie> movies, Layout layout) {
        List<Movie> middles = movies.stream().map(StageCleaner::middle).toList();
        double level = SIGNIFICANCE / BLOCKS.size();
        for (int block : BLOCKS) {
            List<CommonMotion> each = middles.stream()
                    .map(movie -> CommonMotion.of(movie, layout, block))
                    .toList();
            if (each.stream().reduce(CommonMotion.NONE, CommonMotion::plus).pValue() < 0.8 * level
                    || each.stream().anyMatch(motion -> motion.pValue() < 0.2 * level / each.size())) {
                return true;
            }
        }
        return false;
    }

    private static Movie middle(Movie movie) {
        long samples = movie.tracks().stream()
                .mapToLong(track -> track.trace().length())
                .sum();
        double share = SAMPLES / (double) Math.max(samples, movie.steps());
        return share < 1 ? movie.without((long) ((1 - share) * (double) movie.steps() / 2)) : movie;
    }
}
