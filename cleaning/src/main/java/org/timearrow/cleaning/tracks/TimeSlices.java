package org.timearrow.cleaning.tracks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.timearrow.api.Parameter;
import org.timearrow.api.data.Cleaned;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.cleaning.Sentences;
import org.timearrow.numerics.text.Figures;

/** Regroups traces that move together, so that what they share counts once in each slice of time and not once a trace. */
final class TimeSlices {
    /** In steps. A slow stage shows only over the longer ones. */
    private static final List<Integer> BLOCKS = List.of(1, 4, 16);

    /** A movie is judged by about so many samples and at most so many frames, from its middle. */
    private static final int SAMPLES = 1 << 20;

    private TimeSlices() {}

    /**
     * Slices the movies if their simultaneous steps correlate at this level.
     *
     * @param movieOf the same key for the traces of one movie
     * @param cause how the note begins
     */
    static <K> Cleaned of(
            Recording recording, Function<Trace, K> movieOf, double level, String cause, Parameter<Boolean> setting) {
        Layout layout = recording.layout();
        // Tracks at uneven times have no frames in common.
        if (layout.uneven()
                || recording.traces().stream()
                        .anyMatch(trace -> trace.origin().group().isPresent())) {
            return Cleaned.untouched(recording);
        }
        Map<Boolean, List<Movie>> files = recording.traces().stream()
                .collect(Collectors.groupingBy(movieOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(traces -> Movie.of(traces, layout))
                .collect(Collectors.partitioningBy(Movie::hasSimultaneousTracks));
        List<Movie> movies = files.getOrDefault(true, List.of());
        if (!moveTogether(movies, layout, level)) {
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
                .note(cause + ", so they are not independent. They were regrouped into " + Figures.count(group, "slice")
                        + " of time, and each slice counts once; to count each trace, use "
                        + Sentences.setting(setting, "false") + ".")
                .build();
    }

    /** One test for all movies, which come from one instrument; a fifth of its level goes to each movie alone. */
    private static boolean moveTogether(List<Movie> movies, Layout layout, double significance) {
        List<Movie> middles = movies.stream().map(TimeSlices::middle).toList();
        double level = significance / BLOCKS.size();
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
