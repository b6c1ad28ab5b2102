package org.timearrow.estimators.hmm.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tokens with frequent neighbours merged, round after round, into new tokens. The matrix of such a phrase is the
 * product of its halves and is computed once, so the likelihood is the same and the pass is shorter.
 *
 * <p>This is byte-pair encoding (Gage, 1994), which zipHMM applies to the forward algorithm (Sand et al., BMC
 * Bioinformatics 14, 339, 2013). Here a round merges many pairs, and the gradient is carried back through the phrases
 * too.
 *
 * @param halves the two earlier tokens of each phrase, in the order in which the phrases are numbered
 */
public record PairMerging(List<char[]> pieces, List<Halves> halves) {
    /** Keeps the table within the processor's second cache. */
    private static final int MOST_PHRASES = 1024;

    /** A phrase costs about as much in each evaluation as 20 tokens, and wins about half the places that it fits. */
    private static final int FEWEST_USES = 48;

    /** Pairs are counted in a square table of this side at most. */
    private static final int LARGEST_VOCABULARY = 2048;

    /** A round that would shorten the pieces by less than this share is not worth its time. */
    private static final double LEAST_SAVING = 0.1;

    public record Halves(int left, int right) {}

    static PairMerging of(List<char[]> pieces, int vocabulary) {
        List<Halves> halves = new ArrayList<>();
        List<char[]> current = pieces;
        while (vocabulary + halves.size() <= LARGEST_VOCABULARY) {
            int side = vocabulary + halves.size();
            int[] counts = countPairs(current, side);
            int[] chosen = commonest(counts, (MOST_PHRASES - halves.size()) / 2);
            long covered = Arrays.stream(chosen).mapToLong(pair -> counts[pair]).sum();
            if (covered <= 2 * LEAST_SAVING * Tokens.length(current)) {
                break;
            }
            char[] phrase = new char[counts.length];
            for (int pair : chosen) {
                phrase[pair] = (char) (vocabulary + halves.size());
                halves.add(new Halves(pair / side, pair % side));
            }
            current = current.parallelStream()
                    .map(piece -> merged(piece, phrase, side))
                    .toList();
        }
        return new PairMerging(current, halves);
    }

    private static int[] countPairs(List<char[]> pieces, int side) {
        return Tasks.tally(pieces, side * side, (piece, counts) -> {
            for (int t = 1; t < piece.length; t++) {
                counts[piece[t - 1] * side + piece[t]]++;
            }
        });
    }

    private static int[] commonest(int[] counts, int limit) {
        return IntStream.range(0, counts.length)
                .filter(pair -> counts[pair] >= FEWEST_USES)
                .boxed()
                .sorted(Comparator.comparingInt(pair -> -counts[pair]))
                .limit(limit)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static char[] merged(char[] piece, char[] phrase, int side) {
        char[] result = new char[piece.length];
        int length = 0;
        int t = 0;
        while (t < piece.length) {
            char merged = t + 1 < piece.length ? phrase[piece[t] * side + piece[t + 1]] : 0;
            result[length++] = merged == 0 ? piece[t] : merged;
            t += merged == 0 ? 1 : 2;
        }
        return Arrays.copyOf(result, length);
    }
}
