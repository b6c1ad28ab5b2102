package org.timearrow.estimators.markov.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.linear.Matrices;

/**
 * The net counts of words, as currents around cycles. A word is an edge from its head to its tail, and whatever part of
 * the counts does not close into cycles tells only how the pieces begin and end. That part is left out: its mean is zero
 * in a stationary process, and would be a false arrow in any other.
 */
public final class CycleCurrents {
    private static final double DEPENDENT = 1e-9;

    private CycleCurrents() {}

    /** For each unit of the counter its currents, among the {@code most} commonest pairs of a word and its reverse. */
    public static double[][] currents(WordCounter counter, int units, int length, int most) {
        Vocabulary words = counter.vocabulary();
        double[][] counts = IntStream.range(0, units).mapToObj(counter::counts).toArray(double[][]::new);
        double[] total = Jackknife.total(counts);
        int[] pairs = IntStream.iterate(0, id -> id < words.size(), id -> id + 2)
                .filter(id -> words.length(id) == length && !words.isPalindrome(id))
                .boxed()
                .sorted(Comparator.comparingDouble(id -> -total[id] - total[id + 1]))
                .limit(most)
                .mapToInt(Integer::intValue)
                .toArray();
        double[] noise = Arrays.stream(pairs)
                .mapToDouble(id -> Math.sqrt(total[id] + total[id + 1]))
                .toArray();
        double[][] cycles = complement(balances(words, pairs, noise), pairs.length);
        return Arrays.stream(counts)
                .map(own -> {
                    double[] net = new double[pairs.length];
                    Arrays.setAll(net, k -> (own[pairs[k]] - own[pairs[k] + 1]) / noise[k]);
                    return Matrices.multiply(cycles, net);
                })
                .toArray(double[][]::new);
    }

    /** For each shorter word, what leaves it less what enters it, in terms of the net counts over their noise. */
    private static Collection<double[]> balances(Vocabulary words, int[] pairs, double[] noise) {
        Map<Long, double[]> balances = new TreeMap<>();
        for (int k = 0; k < pairs.length; k++) {
            for (int reversed = 0; reversed < 2; reversed++) {
                long word = words.word(pairs[k] + reversed);
                double share = reversed == 0 ? noise[k] : -noise[k];
                balances.computeIfAbsent(words.alphabet().withoutLast(word), unused -> new double[pairs.length])[k] +=
                        share;
                balances.computeIfAbsent(words.alphabet().withoutFirst(word), unused -> new double[pairs.length])[k] -=
                        share;
            }
        }
        return balances.values();
    }

    /** An orthonormal basis of what is orthogonal to the vectors, by Gram and Schmidt. */
    private static double[][] complement(Collection<double[]> vectors, int size) {
        List<double[]> basis = new ArrayList<>();
        vectors.forEach(vector -> extend(basis, vector));
        int spanned = basis.size();
        Arrays.stream(Matrices.identity(size)).forEach(axis -> extend(basis, axis));
        return basis.subList(spanned, basis.size()).toArray(double[][]::new);
    }

    private static void extend(List<double[]> basis, double[] vector) {
        double before = Matrices.dot(vector, vector);
        for (double[] known : basis) {
            double along = Matrices.dot(vector, known);
            Arrays.setAll(vector, k -> vector[k] - along * known[k]);
        }
        double after = Matrices.dot(vector, vector);
        if (after > DEPENDENT * before) {
            basis.add(
                    Arrays.stream(vector).map(entry -> entry / Math.sqrt(after)).toArray());
        }
    }
}
