package org.timearrow.report.content;

import java.util.List;
import org.timearrow.api.data.Trace;

/**
 * One molecule, track or photon stream as it was read.
 *
 * @param name distinct from those of the others
 * @param file empty if it is not known
 * @param arrow its held-out critic in each unit of time, or NaN
 * @param error the standard error of that, or NaN
 */
public record MoleculeRow(String name, String file, List<Stretch> stretches, double arrow, double error) {
    /** What lies between two gaps of the file, and the pieces of it that the cleaning kept, in their order. */
    public record Stretch(Trace read, List<Kept> kept) {
        public long keptSamples() {
            return kept.stream().mapToLong(piece -> piece.trace().length()).sum();
        }
    }

    /** Cleaned samples that begin at this sample of their stretch. */
    public record Kept(long from, Trace trace) {
        public long to() {
            return from + trace.length();
        }
    }

    public long samples() {
        return stretches.stream().mapToLong(stretch -> stretch.read().length()).sum();
    }

    public long keptSamples() {
        return stretches.stream().mapToLong(Stretch::keptSamples).sum();
    }
}
