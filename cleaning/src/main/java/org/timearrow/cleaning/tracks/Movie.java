package org.timearrow.cleaning.tracks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Trace;

/**
 * The tracks of one file on its clock.
 *
 * @param steps from the first frame of any track to the last of any
 */
record Movie(List<Track> tracks, long steps) {
    private static final int FEWEST_SLICES = 16;
    private static final int MOST_SLICES = 64;
    private static final int STEPS_PER_SLICE = 32;

    /** A trace and the frame of the movie in which it starts. */
    record Track(Trace trace, long start) {
        long last() {
            return start + trace.length() - 1;
        }

        /** Its part from one frame of the movie to another, both included, if that holds a step. */
        Optional<Track> between(long first, long last) {
            long from = Math.max(first, start);
            long to = Math.min(last, last());
            return from < to
                    ? Optional.of(new Track(trace.slice(from - start, to - start + 1), from))
                    : Optional.empty();
        }
    }

    /** Where a file states no times, its molecules are taken to start together. */
    static Movie of(List<Trace> traces, Layout layout) {
        double[] frames = traces.stream()
                .map(Trace::origin)
                .mapToDouble(origin -> origin.startTime().isPresent()
                        ? origin.startTime().getAsDouble() / layout.interval()
                        : (double) origin.firstSample())
                .toArray();
        double first = StatUtils.min(frames);
        List<Track> tracks = IntStream.range(0, traces.size())
                .mapToObj(index -> new Track(traces.get(index), Math.round(frames[index] - first)))
                .toList();
        return new Movie(tracks, tracks.stream().mapToLong(Track::last).max().orElse(0));
    }

    boolean hasSimultaneousTracks() {
        long reached = 0;
        for (Track track :
                tracks.stream().sorted(Comparator.comparingLong(Track::start)).toList()) {
            if (track.start() < Math.min(reached, track.last())) {
                return true;
            }
            reached = Math.max(reached, track.last());
        }
        return false;
    }

    /** The part of it that is left without so many frames at each end. */
    Movie without(long margin) {
        return new Movie(
                tracks.stream()
                        .flatMap(track -> track.between(margin, steps - margin).stream())
                        .map(track -> new Track(track.trace(), track.start() - margin))
                        .toList(),
                steps - 2 * margin);
    }

    /** The pieces of the tracks in each slice of time that holds any. Neighbours share their boundary frame. */
    List<List<Trace>> slices() {
        long wanted = Math.max(
                1, Math.min(Math.max(FEWEST_SLICES, Math.min(MOST_SLICES, steps / STEPS_PER_SLICE)), steps / 2));
        // With an odd count no boundary falls halfway between two frames, so rounding favours no direction.
        long count = wanted % 2 == 1 || steps % wanted == 0 ? wanted : wanted + (wanted == FEWEST_SLICES ? 1 : -1);
        return LongStream.range(0, count)
                .mapToObj(slice -> {
                    long first = Math.round((double) (slice * steps) / (double) count);
                    long last = Math.round((double) ((slice + 1) * steps) / (double) count);
                    return tracks.stream()
                            .flatMap(track -> track.between(first, last).stream())
                            .map(Track::trace)
                            .toList();
                })
                .filter(pieces -> !pieces.isEmpty())
                .toList();
    }
}
