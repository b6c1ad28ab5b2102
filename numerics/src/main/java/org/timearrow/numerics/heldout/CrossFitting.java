package org.timearrow.numerics.heldout;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.SampleSink;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.api.estimate.EstimationContext;
import org.timearrow.api.estimate.Tally;
import org.timearrow.numerics.molecules.ArrowProfile;
import org.timearrow.numerics.random.Seeds;

/**
 * The driver of every held-out bound. It cuts a recording into units and folds, has a critic learnt without each fold,
 * scores that fold with it, and divides by the time that the windows cover. The bound is that of Nguyen, Wainwright and
 * Jordan (2010), cross-fitted as by Chernozhukov et al. (2018). Immutable: each refinement returns a copy.
 *
 * @since 0.2
 */
public final class CrossFitting {
    /** A short recording is cut into about this many blocks, because a window cannot outgrow its block. */
    private static final int FEW_BLOCKS = 64;

    /** So many traces stay whole: a few more than the test needs, since in some nothing may happen. */
    private static final int ENOUGH_TRACES = 20;

    /** Learning from a sample takes about this many times as long as scoring it. */
    private static final double LEARNING_COST = 20;

    private final Recording recording;
    private final EstimationContext context;
    private final long shortestBlock;
    private final int trainingSamples;
    private final boolean needsChanges;

    private CrossFitting(
            Recording recording,
            EstimationContext context,
            long shortestBlock,
            int trainingSamples,
            boolean needsChanges) {
        this.recording = recording;
        this.context = context;
        this.shortestBlock = shortestBlock;
        this.trainingSamples = trainingSamples;
        this.needsChanges = needsChanges;
    }

    /** With blocks of 16 to 1,024 samples or more, and a million samples to learn from. */
    public static CrossFitting of(Recording recording, EstimationContext context) {
        return new CrossFitting(recording, context, 0, 1 << 20, true).withBlocks(16, 1024);
    }

    /** A copy that cuts no trace into blocks under {@code ample} samples or, if the recording is short, {@code least}. */
    public CrossFitting withBlocks(int least, int ample) {
        long block = Math.max(least, Math.min(ample, recording.samples() / FEW_BLOCKS));
        return new CrossFitting(recording, context, block, trainingSamples, needsChanges);
    }

    /** A copy that holds at most so many samples in memory to learn from. All samples are scored. */
    public CrossFitting learningFrom(int samples) {
        return new CrossFitting(recording, context, shortestBlock, samples, needsChanges);
    }

    /** A copy that says whether the critic reads the times of events, and so needs no change of symbol. */
    public CrossFitting readingTimes(boolean times) {
        return new CrossFitting(recording, context, shortestBlock, trainingSamples, !times);
    }

    /**
     * The bound with its standard error, interval and p-value, or the reason why there is none.
     *
     * @param learner gives the critic of a fold, or none if there is nothing to learn from
     * @param describer adds details of the critics, which come in the order of the folds
     */
    public <C extends Critic> Estimate estimate(
            Function<Training, Optional<C>> learner, BiConsumer<List<C>, Estimate.Builder> describer) {
        return finished(tally(
                stored -> eachFold(stored, (fold, training) -> learner.apply(training)), this::scorer, describer));
    }

    /**
     * The same for critics that begin with a dear search, which then runs twice and not once for each fold: on two of the
     * folds for the other three, and on those for the two. So nothing learnt from a fold reaches its own critic.
     */
    public <S, C extends Critic> Estimate estimate(
            Function<Training, S> search,
            BiFunction<Training, S, Optional<C>> learner,
            BiConsumer<List<C>, Estimate.Builder> describer) {
        IntUnaryOperator halfOf = fold -> fold % 2;
        Function<Units, List<C>> learning = stored -> {
            List<S> found = IntStream.range(0, 2)
                    .parallel()
                    .mapToObj(half ->
                            search.apply(training(stored, fold -> halfOf.applyAsInt(fold) == half, "half " + half)))
                    .toList();
            return eachFold(
                    stored, (fold, training) -> learner.apply(training, found.get(1 - halfOf.applyAsInt(fold))));
        };
        return finished(tally(learning, this::scorer, describer));
    }

    private <C> List<C> eachFold(Units stored, BiFunction<Integer, Training, Optional<C>> learner) {
        AtomicInteger learnt = new AtomicInteger();
        return IntStream.range(0, Units.FOLDS)
                .parallel()
                .mapToObj(held -> {
                    Optional<C> critic = learner.apply(held, training(stored, fold -> fold != held, "fold " + held));
                    context.progress(learningShare() * learnt.incrementAndGet() / Units.FOLDS);
                    return critic;
                })
                .flatMap(Optional::stream)
                .toList();
    }

    /** The share of the time that learning takes, roughly. */
    private double learningShare() {
        double learning = LEARNING_COST * (double) Math.min(trainingSamples, recording.samples());
        return learning / (learning + (double) recording.samples());
    }

    private Scorer scorer(Units units, List<? extends Critic> critics) {
        return new WindowScorer(units, critics, context.isByMolecule());
    }

    private Training training(Units stored, IntPredicate folds, String name) {
        return new Training(stored, folds, recording.samples(), Seeds.derive(context.seed(), name));
    }

    private Estimate finished(Tally tally) {
        if (tally instanceof Pass) {
            recording.feed(tally);
        }
        return tally.finish();
    }

    /**
     * The same bound for a critic that is a table of counts, as a tally that can share its pass with others.
     *
     * @param chooser decides what the critic of a fold will count
     * @param counter counts that, given the choices in the order of the folds
     */
    public <C> Tally counting(
            Function<Training, Optional<C>> chooser,
            BiFunction<Units, List<C>, CountedCritics> counter,
            BiConsumer<List<C>, Estimate.Builder> describer) {
        return tally(
                stored -> eachFold(stored, (fold, training) -> chooser.apply(training)),
                (units, choices) -> new CountScorer(units, counter.apply(units, choices)),
                describer);
    }

    private <C> Tally tally(
            Function<Units, List<C>> learning,
            BiFunction<Units, List<C>, Scorer> scorers,
            BiConsumer<List<C>, Estimate.Builder> describer) {
        Units units = Units.forScoring(recording, ENOUGH_TRACES, shortestBlock, context.seed());
        if (units.count() < HeldOutScore.FEWEST_UNITS) {
            return Tally.settled(HeldOutScore.tooFewUnits(units.count(), "long enough to score"));
        }
        Units stored = units.stored(trainingSamples);
        Optional<Estimate> refusal = needsChanges ? Changes.tooFew(stored) : Optional.empty();
        if (refusal.isPresent()) {
            return Tally.settled(refusal.get());
        }
        List<C> learnt = learning.apply(stored);
        if (learnt.size() < Units.FOLDS) {
            return Tally.settled(Estimate.notApplicable(
                    "There is nothing to learn from: the signal is constant, or the traces are single frames."));
        }
        Scorer scorer = scorers.apply(units, learnt);
        AtomicLong scored = new AtomicLong();
        IntConsumer passed = count -> context.progress(learningShare()
                + (1 - learningShare()) * (double) scored.addAndGet(count) / (double) recording.samples());
        return new Pass(units.route(scorer), passed, () -> {
            Estimate estimate = scorer.score().estimate();
            if (estimate.value().isEmpty()) {
                return estimate;
            }
            Estimate.Builder described = estimate.toBuilder();
            describer.accept(learnt, described);
            if (context.isByMolecule()) {
                described.detail("molecules", scorer.profile().toValue());
            }
            return described.build();
        });
    }

    /** Turns the pieces of all units into the score. */
    interface Scorer extends PieceSink {
        HeldOutScore score();

        /** How the critic is spread over the molecules, after the score. */
        ArrowProfile profile();
    }

    private record Pass(SampleSink sink, IntConsumer passed, Supplier<Estimate> result) implements Tally {
        @Override
        public void beginTrace(int index) {
            sink.beginTrace(index);
        }

        @Override
        public void accept(Chunk chunk, int count) {
            sink.accept(chunk, count);
            passed.accept(count);
        }

        @Override
        public Estimate finish() {
            return result.get();
        }
    }
}
