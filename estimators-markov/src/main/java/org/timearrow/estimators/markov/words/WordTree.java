package org.timearrow.estimators.markov.words;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Learns the critic f(w) ≈ ln P(w) / P(reverse of w) for words of every length. A word starts from what a Markov chain
 * of one order less predicts, f(all but the last letter) + f(all but the first) − f(the middle), and moves towards its
 * own counts as far as they contradict that. So long words cost little where short ones tell the whole story.
 */
public final class WordTree {
    /** Imagined windows that follow the prediction; with none to follow, this is Laplace's rule. */
    private static final double PRIOR_WINDOWS = 2;

    /** A word keeps the share 1 − this / z² of a deviation of z standard errors (the non-negative garrote). */
    private static final double NOISE_LEVEL = 2;

    /** A prediction may exceed its parts only up to this size, because exp(−f) has a heavy tail. */
    private static final double BOLDEST_PREDICTION = 4;

    private final Vocabulary vocabulary;

    /** The even numbers of the words, the shortest first. */
    private final int[] pairs;

    private final int[] withoutFirst;
    private final int[] withoutLast;

    /** Links the words to their parts, which it adds to the vocabulary. */
    public WordTree(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        Alphabet alphabet = vocabulary.alphabet();
        IntStream.Builder suffixes = IntStream.builder();
        for (int id = 0; id < vocabulary.size(); id++) {
            suffixes.add(vocabulary.length(id) == 0 ? id : vocabulary.add(alphabet.withoutFirst(vocabulary.word(id))));
        }
        withoutFirst = suffixes.build().toArray();
        withoutLast = new int[vocabulary.size()];
        int[] starts = new int[alphabet.longest() + 2];
        for (int id = 0; id < withoutLast.length; id += 2) {
            int length = vocabulary.length(id);
            withoutLast[id] = length == 0 ? id : vocabulary.find(alphabet.withoutLast(vocabulary.word(id)));
            starts[length + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        pairs = new int[vocabulary.size() / 2];
        for (int id = 0; id < withoutLast.length; id += 2) {
            pairs[starts[vocabulary.length(id)]++] = id;
        }
    }

    /** Completes a counter's counts, in place, with those of the shorter words that end at the same letters. */
    public double[] withShorterWords(double[] counts) {
        for (int index = pairs.length - 1; index > 0; index--) {
            int id = pairs[index];
            counts[withoutFirst[id]] += counts[id];
            counts[withoutFirst[id + 1]] += counts[id + 1];
        }
        return counts;
    }

    /** The critic of each word, from counts that include the shorter words. */
    public double[] critic(double[] counts) {
        double[] critic = new double[counts.length];
        for (int id : pairs) {
            if (!vocabulary.isPalindrome(id)) {
                double head = critic[withoutLast[id]];
                double tail = critic[withoutFirst[id]];
                double limit = Math.max(BOLDEST_PREDICTION, Math.max(Math.abs(head), Math.abs(tail)));
                double predicted = head + tail - critic[withoutFirst[withoutLast[id]]];
                critic[id] = corrected(Math.max(-limit, Math.min(limit, predicted)), counts[id], counts[id + 1]);
                critic[id + 1] = -critic[id];
            }
        }
        return critic;
    }

    private static double corrected(double predicted, double forward, double backward) {
        double total = forward + backward;
        if (total == 0) {
            return predicted;
        }
        double odds = predicted == 0 ? 1 : Math.exp(predicted);
        double likely = odds / (1 + odds);
        double unlikely = 1 / (1 + odds);
        double excess = forward * unlikely - backward * likely;
        double squaredScore = excess * excess / (total * likely * unlikely);
        if (squaredScore <= NOISE_LEVEL) {
            return predicted;
        }
        double counted = Math.log((forward + PRIOR_WINDOWS * likely) / (backward + PRIOR_WINDOWS * unlikely));
        return predicted + (1 - NOISE_LEVEL / squaredScore) * (counted - predicted);
    }
}
