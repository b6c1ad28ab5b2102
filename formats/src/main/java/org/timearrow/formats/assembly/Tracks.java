package org.timearrow.formats.assembly;

import java.util.Optional;
import java.util.stream.IntStream;
import org.timearrow.formats.file.ReadRequest;
import org.timearrow.formats.roles.Role;
import org.timearrow.formats.store.Column;

/** Marks the rows of tracks that the tracking program itself does not stand behind. */
final class Tracks {
    /** DeepLabCut's own default for drawing a point. */
    private static final double TRUSTED = 0.6;

    private Tracks() {}

    static void dropDoubtful(Sheet sheet, ReadRequest request) {
        if (sheet.has(Role.TRACE) && !sheet.hasLabels(Role.TRACE)) {
            // Trackers give the number -1 to spots that they could not link.
            Column tracks = sheet.column(Role.TRACE);
            IntStream.range(0, tracks.size())
                    .filter(row -> tracks.get(row) == -1)
                    .forEach(row -> tracks.set(row, Double.NaN));
        }
        Column likelihood = sheet.find(Role.LIKELIHOOD);
        if (likelihood == null) {
            return;
        }
        Optional<Double> least = request.settings().find(Sheets.LIKELIHOOD);
        if (least.isPresent()) {
            IntStream.range(0, likelihood.size())
                    .filter(row -> likelihood.get(row) < least.get())
                    .forEach(row -> sheet.column(Role.X).set(row, Double.NaN));
        } else if (likelihood.present().anyMatch(value -> value < TRUSTED)) {
            request.account()
                    .warn("Some positions have a likelihood below " + TRUSTED + " and are kept; --set likelihood="
                            + TRUSTED + " leaves them out.");
        }
    }
}
