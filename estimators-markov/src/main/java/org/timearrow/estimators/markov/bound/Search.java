package org.timearrow.estimators.markov.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.data.Layout;
import org.timearrow.estimators.markov.letters.Source;
import org.timearrow.estimators.markov.words.Alphabet;
import org.timearrow.estimators.markov.words.Vocabulary;
import org.timearrow.estimators.markov.words.WordCounter;
import org.timearrow.estimators.markov.words.WordTree;
import org.timearrow.numerics.heldout.Jackknife;
import org.timearrow.numerics.heldout.Piece;
import org.timearrow.numerics.heldout.Spans;
import org.timearrow.numerics.heldout.Training;
import org.timearrow.numerics.heldout.Units;
import org.timearrow.numerics.heldout.Window;

/** Tries spellings and orders on the training folds of one held-out fold, by leaving out each of them in turn. */
final class Search {
    /** Orders are counted in these stages, and the next only while the last looks promising. */
    private static final List<Integer> DEPTHS = List.of(3, 5, 8, 12);

    private static final int MOST_WORDS = 1 << 14;

    /** A vocabulary this small costs so little that it is deepened without any promise. */
    private static final int FEW_WORDS = 64;

    private final Training training;
    private final Layout layout;
    private final int[] folds;
    private final double span;
    private final double meanInterval;
    private final List<Trial> trials = new ArrayList<>();
    private double bestPromise;

    private Search(Training training) {
        this.training = training;
        layout = training.layout();
        int[] units =
                training.pieces().stream().mapToInt(Piece::unit).distinct().toArray();
        folds = Arrays.stream(units).map(training::fold).distinct().sorted().toArray();
        Spans spans = new Spans(layout, units[units.length - 1] + 1, false);
        training.feed(spans);
        span = Arrays.stream(units).mapToDouble(spans::span).sum();
        meanInterval = span
                / (double) training.pieces().stream().mapToLong(Piece::length).sum();
    }

    /** All trials that had any window to score, unless there is none. */
    static Optional<List<Trial>> run(Training training) {
        Search search = new Search(training);
        Spellings.offer(training, search::deepen);
        return Optional.of(search.trials).filter(found -> !found.isEmpty());
    }

    private void deepen(Spelling spelling, Source letters) {
        Alphabet alphabet = spelling.alphabet();
        int highest = alphabet.longest() - alphabet.lengthOf(0);
        int done = 0;
        for (int stage : DEPTHS) {
            int depth = Math.min(stage, highest);
            if (depth <= done) {
                return;
            }
            WordCounter counter = count(alphabet, depth, letters);
            // Many symbols can overflow the first stage and still be fine at a lower order.
            while (done == 0 && counter.overflowed() && depth > 1) {
                counter = count(alphabet, --depth, letters);
            }
            if (counter.overflowed() && depth > 1) {
                return;
            }
            List<Trial> found = validate(spelling, counter, depth);
            int lowest = done + 1;
            found.stream().filter(trial -> trial.order() >= lowest).forEach(trials::add);
            Optional<Trial> best = found.stream().max(Trial.BY_MERIT);
            bestPromise = Math.max(bestPromise, best.map(Trial::promise).orElse(0.0));
            boolean promising = best.isPresent()
                    && best.get().order() >= depth - 1
                    && best.get().promise() > bestPromise / 2;
            if (depth < stage || !(promising || counter.vocabulary().size() <= FEW_WORDS)) {
                return;
            }
            done = depth;
        }
    }

    private WordCounter count(Alphabet alphabet, int order, Source letters) {
        WordCounter counter =
                new WordCounter(alphabet, alphabet.lengthOf(order), MOST_WORDS, Units.FOLDS, training::fold);
        letters.feed(counter);
        return counter;
    }

    private List<Trial> validate(Spelling spelling, WordCounter counter, int depth) {
        Vocabulary words = counter.vocabulary();
        WordTree tree = new WordTree(words);
        double[][] counts = Arrays.stream(folds)
                .mapToObj(fold -> tree.withShorterWords(counter.counts(fold)))
                .toArray(double[][]::new);
        double[] total = Jackknife.total(counts);
        List<Sums> byLength = Stream.generate(Sums::new)
                .limit(spelling.alphabet().lengthOf(depth) + 1L)
                .toList();
        double[] rest = new double[total.length];
        for (double[] leftOut : counts) {
            for (int id = 0; id < rest.length; id++) {
                rest[id] = total[id] - leftOut[id];
            }
            double[] critic = tree.critic(rest);
            for (int id = 0; id < critic.length; id += 2) {
                if (leftOut[id] + leftOut[id + 1] > 0) {
                    byLength.get(words.length(id)).add(critic[id], leftOut[id], leftOut[id + 1]);
                }
            }
        }
        return IntStream.rangeClosed(1, depth)
                .mapToObj(order ->
                        trial(spelling, order, byLength.get(spelling.alphabet().lengthOf(order))))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Trial> trial(Spelling spelling, int order, Sums sums) {
        Window window = spelling.scheme().window(order);
        double time = window.time(layout, spelling.scheme().regular((long) sums.windows), span);
        if (sums.windows == 0 || time == 0) {
            return Optional.empty();
        }
        double overlap = window.overlap(layout, meanInterval);
        return Optional.of(new Trial(
                spelling,
                order,
                sums.score / overlap / time,
                Math.sqrt(sums.squaredScore / overlap) / time,
                sums.squaredCritic > 0 ? sums.critic / Math.sqrt(sums.squaredCritic * overlap) : -Double.MAX_VALUE));
    }

    private static final class Sums {
        private double windows;
        private double critic;
        private double squaredCritic;
        private double score;
        private double squaredScore;

        void add(double f, double forward, double backward) {
            double both = forward + backward;
            windows += both;
            if (f != 0) {
                double odds = Math.exp(f);
                double along = f + 1 - 1 / odds;
                double against = 1 - f - odds;
                critic += f * (forward - backward);
                squaredCritic += f * f * both;
                score += forward * along + backward * against;
                squaredScore += both * (odds * along * along + against * against) / (1 + odds);
            }
        }
    }
}
