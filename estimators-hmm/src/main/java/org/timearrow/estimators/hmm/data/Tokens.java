package org.timearrow.estimators.hmm.data;

import java.util.ArrayList;
import java.util.List;

/** The data of a fit: pieces of traces, each taken to start in the steady state, with one token for each sample. */
public final class Tokens {
    /** A cut forgets the state, which costs about as much as not having seen one dwell. */
    public static final int LONGEST_PIECE = 1 << 13;

    /** A smaller batch costs more to hand to another thread than to run. */
    private static final int SMALLEST_BATCH = 1 << 14;

    /** Each batch has a gradient table of its own. */
    private static final int MOST_BATCHES = 32;

    private final List<char[]> pieces;
    private final long samples;
    private final int vocabulary;
    private final PairMerging phrases;
    private final int[] counts;
    private final List<List<char[]>> batches;

    private Tokens(List<char[]> pieces, boolean reused) {
        this.pieces = pieces;
        samples = length(pieces);
        vocabulary = 1 + pieces.parallelStream().mapToInt(Tokens::largest).max().orElse(0);
        phrases = reused ? PairMerging.of(pieces, vocabulary) : new PairMerging(pieces, List.of());
        counts = Tasks.tally(phrases.pieces(), vocabulary + phrases.halves().size(), Tokens::count);
        long fitting = length(phrases.pieces()) / Math.max(SMALLEST_BATCH, 8 * counts.length);
        // A power of two shares out evenly among the usual numbers of threads.
        batches = groups(phrases.pieces(), (int) Math.min(MOST_BATCHES, Long.highestOneBit(Math.max(1, fitting))));
    }

    private static int largest(char[] piece) {
        int largest = 0;
        for (char token : piece) {
            largest = Math.max(largest, token);
        }
        return largest;
    }

    private static void count(char[] piece, int[] counts) {
        for (char token : piece) {
            counts[token]++;
        }
    }

    /** Prepares pieces for many evaluations. */
    public static Tokens of(List<char[]> pieces) {
        return new Tokens(pieces, true);
    }

    /** Prepares pieces for one evaluation. */
    public static Tokens once(List<char[]> pieces) {
        return new Tokens(pieces, false);
    }

    public static long length(List<char[]> pieces) {
        return pieces.stream().mapToLong(piece -> piece.length).sum();
    }

    /** At most {@code count} runs of consecutive pieces, of about equal length. */
    public static List<List<char[]>> groups(List<char[]> pieces, int count) {
        List<List<char[]>> groups = new ArrayList<>();
        long total = length(pieces);
        long passed = 0;
        int start = 0;
        for (int end = 1; end <= pieces.size(); end++) {
            passed += pieces.get(end - 1).length;
            if (passed * count >= total * (groups.size() + 1)) {
                groups.add(pieces.subList(start, end));
                start = end;
            }
        }
        return groups;
    }

    /** Evenly spread pieces with about this many samples in all. */
    public static List<char[]> thinned(List<char[]> pieces, long limit) {
        SystematicSample thinning = new SystematicSample(limit, length(pieces));
        List<char[]> kept = new ArrayList<>();
        for (char[] piece : pieces) {
            if (thinning.keeps(piece.length)) {
                kept.add(piece);
            }
        }
        return kept;
    }

    public List<char[]> pieces() {
        return pieces;
    }

    public long samples() {
        return samples;
    }

    /** The steps of one pass: the tokens and phrases in the batches. */
    public long steps() {
        return length(phrases.pieces());
    }

    /** One more than the largest token; phrases are numbered from here. */
    public int vocabulary() {
        return vocabulary;
    }

    public List<PairMerging.Halves> phrases() {
        return phrases.halves();
    }

    /** How often a token or phrase occurs in the batches. */
    public int count(int token) {
        return counts[token];
    }

    /** The pieces in phrases, split in a way that depends on the data alone and not on the number of threads. */
    public List<List<char[]>> batches() {
        return batches;
    }
}
