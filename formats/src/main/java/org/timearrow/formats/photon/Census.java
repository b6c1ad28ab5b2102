package org.timearrow.formats.photon;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.api.InputException;
import org.timearrow.formats.photon.PhotonSource.Position;
import org.timearrow.formats.store.Column;

/** One pass over a file: counts its photons, finds where traces end, and notes where each block starts. */
final class Census {
    /** A block, and the number of photons kept before it. */
    record Entry(Position position, long keptBefore) {}

    /** More steps back than this share of the photons mean that they are not in order at all. */
    private static final double MOST_STEPS_BACK = 0.01;

    final PhotonSource source;
    final List<Entry> entries = new ArrayList<>();

    /** The numbers of photons kept before each trace, and at the end in all. */
    final Column cuts = new Column();

    /** For each trace, the time of the first photon kept and the number of its stream, such as a burst, from 1. */
    final Column starts = new Column();

    final Column streams = new Column();

    final Pulses pulses;
    long[] counts = new long[0];
    long photons;
    long kept;
    long traces;
    long gaps;
    long ties;
    long stepsBack;
    long firstStepBack;
    long firstTick;
    long lastTick;
    boolean fractional;

    private double time;
    private long trace;
    private int detector;
    private boolean broken;
    private boolean unstarted;

    private Census(PhotonSource source) {
        this.source = source;
        pulses = new Pulses(source.setup().nanotimes());
    }

    static Census of(PhotonSource source, PhotonFilter selection) throws IOException {
        Census census = new Census(source);
        PhotonBlock block = new PhotonBlock();
        try (PhotonSource.Cursor cursor = source.open(Position.START)) {
            for (Position start = cursor.position(); block.load(cursor); start = cursor.position()) {
                census.entries.add(new Entry(start, census.kept));
                for (int i = 0; i < block.size; i++) {
                    census.count(block, i, selection);
                }
                census.pulses.add(block);
                census.requireOrder(1 << 20);
            }
        }
        census.fractional = block.fractional;
        census.cuts.add((double) census.kept);
        census.requireOrder(0);
        if (census.photons == 0) {
            throw new InputException("the file holds no photons", "remove it, or record it again").in(source.file());
        }
        return census;
    }

    private void count(PhotonBlock block, int i) {
        if (photons++ == 0) {
            firstTick = block.ticks[i];
        }
        lastTick = block.ticks[i];
        time = block.times[i];
        trace = block.traces[i];
        detector = block.detectors[i];
        if (detector >= counts.length) {
            counts = Arrays.copyOf(counts, detector + 1);
        }
        counts[detector]++;
    }

    private void count(PhotonBlock block, int i, PhotonFilter selection) {
        if (block.detectors[i] == PhotonBlock.GAP) {
            broken = true;
            return;
        }
        boolean opens = photons == 0 || block.traces[i] != trace;
        if (opens || broken || block.times[i] < time) {
            cuts.add((double) kept);
            if (opens) {
                traces++;
            } else if (broken) {
                gaps++;
            } else if (stepsBack++ == 0) {
                firstStepBack = block.marks[i];
            }
            streams.add((double) traces);
            starts.add(Double.NaN);
            unstarted = true;
            broken = false;
        } else if (block.times[i] == time && block.detectors[i] != detector) {
            ties++;
        }
        count(block, i);
        if (selection.colour(block, i) >= 0) {
            kept++;
            if (unstarted) {
                starts.set(starts.size() - 1, time);
                unstarted = false;
            }
        }
    }

    private void requireOrder(long afterPhotons) {
        if (photons > afterPhotons && stepsBack > 10 && stepsBack > MOST_STEPS_BACK * photons) {
            throw new InputException(
                            "the arrival times go backwards " + stepsBack + " times in " + photons
                                    + " photons, first here",
                            "sort the photons by time, or name the column of burst numbers with --columns trace=...;"
                                    + " a binary file like this is damaged")
                    .at(source.place(firstStepBack));
        }
        if (photons > afterPhotons && traces > 100 && 2 * traces > photons) {
            throw new InputException(
                            "nearly every photon belongs to another trace than the one before",
                            "sort the rows by trace and then by time")
                    .in(source.file());
        }
    }
}
