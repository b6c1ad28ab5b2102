package org.timearrow.estimators.smooth.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.numerics.heldout.Calibration;
import org.timearrow.numerics.heldout.Critic;
import org.timearrow.numerics.heldout.Training;
import org.timearrow.numerics.heldout.Units;

/**
 * Chooses the shrinkage, the stride and the window of each fold's critic by cross-validation among its training folds.
 * It serves all folds of one recording, so that the moments of each are taken once.
 */
public final class LinearSearch {
    private static final int STRIDE_GROWTH = 3;

    /** A longer stride must leave so many steps for each signal, or its covariances are mostly noise. */
    private static final int STEPS_FOR_A_SIGNAL = 50;

    /** Two points suit a Markov process; more win back the time that blur and a response add to a window. */
    private static final List<Integer> WINDOW_POINTS = List.of(2, 3, 6, 16, 48);

    /** The scatter of the windows is measured on about so many steps. */
    private static final int SAMPLED_STEPS = 32_000;

    /** Windows that promise more than this many kB each lose the rest to reversals that are too rare to be seen. */
    private static final double RICHEST_WINDOW = 3;

    private final Layout layout;
    private final Parity parity;

    /** By fold and stride. */
    private final Map<List<Integer>, StepMoments> moments = new ConcurrentHashMap<>();

    /** By the fold that they score. */
    private final Map<Integer, LinearCritic> critics = new ConcurrentHashMap<>();

    /** For a recording that holds a frame. */
    public LinearSearch(Recording recording) {
        layout = recording.layout();
        parity = new Parity(
                layout,
                recording.traces().stream()
                        .filter(trace -> trace.length() > 0)
                        .findFirst()
                        .orElseThrow()
                        .load(layout, 1));
    }

    /** The best critic, or none if nothing moves. It may be called for several folds at once. */
    public Optional<Critic> best(Training training) {
        List<Integer> folds = training.pieces().stream()
                .map(piece -> training.fold(piece.unit()))
                .distinct()
                .toList();
        Map<Integer, Proposal> finalists = new TreeMap<>();
        long longest = Math.max(1, training.recording().samples() / STEPS_FOR_A_SIGNAL / parity.size());
        for (int stride = 1; stride <= longest && fits(training, 2 * stride); stride *= STRIDE_GROWTH) {
            for (Proposal proposal : proposals(training, folds, stride)) {
                finalists.merge(
                        proposal.points, proposal, (held, next) -> next.promise() > held.promise() ? next : held);
            }
        }
        Optional<LinearCritic> best = finalists.values().stream()
                .map(Proposal::trial)
                .max(Comparator.comparingDouble(Trial::merit))
                .map(Trial::critic);
        best.ifPresent(critic -> IntStream.range(0, Units.FOLDS)
                .filter(fold -> !folds.contains(fold))
                .forEach(fold -> critics.put(fold, critic)));
        return best.map(Critic.class::cast);
    }

    /** What was chosen for each fold. */
    public Value folds() {
        return Value.of(new TreeMap<>(critics)
                .values().stream().map(LinearCritic::description).toList());
    }

    /** The pairs of signals that carry the bound, once every fold has its critic. */
    public Value pairs() {
        CarryingPairs pairs = new CarryingPairs(layout, parity);
        new TreeMap<>(critics).forEach((fold, critic) -> {
            StepMoments heldOut = moments.get(List.of(fold, critic.stride()));
            StepMoments finest = moments.get(List.of(fold, 1));
            if (heldOut != null && finest != null) {
                pairs.add(critic, heldOut, finest);
            }
        });
        return pairs.toValue();
    }

    /** A window must fit half of the frames, or it judges a select few. */
    private static boolean fits(Training training, int frames) {
        return training.pieces().stream()
                        .mapToLong(piece -> piece.length() >= frames ? piece.length() : -piece.length())
                        .sum()
                > 0;
    }

    private StepMoments ofFold(Training training, int fold, int stride) {
        return moments.computeIfAbsent(List.of(fold, stride), unused -> {
            StepMoments own = new StepMoments(parity);
            List<Trace> traces = training.recording().traces();
            IntStream.range(0, traces.size())
                    .filter(index -> training.fold(training.pieces().get(index).unit()) == fold)
                    .forEach(index -> own.add(traces.get(index).load(layout, Integer.MAX_VALUE), stride));
            return own;
        });
    }

    private StepMoments sum(List<StepMoments> parts, int omitted) {
        StepMoments total = new StepMoments(parity);
        IntStream.range(0, parts.size())
                .filter(index -> index != omitted)
                .forEach(index -> total.include(parts.get(index)));
        return total;
    }

    private List<Proposal> proposals(Training training, List<Integer> folds, int stride) {
        List<StepMoments> parts = folds.stream()
                .map(fold -> ofFold(training, fold, stride))
                .filter(part -> part.steps() > 0)
                .toList();
        List<LinearFit.Shrinkage> shrinkages = LinearFit.shrinkages(parity);
        double[] means = new double[shrinkages.size()];
        double[] variances = new double[means.length];
        for (int part = 0; part < parts.size() && parts.size() > 1; part++) {
            LinearFit fit = new LinearFit(sum(parts, part));
            for (int index = 0; index < means.length; index++) {
                StepForm form = fit.form(shrinkages.get(index));
                means[index] += parts.get(part).steps() * form.mean(parts.get(part));
                variances[index] += parts.get(part).steps() * form.variance(parts.get(part));
            }
        }
        int best = IntStream.range(0, means.length)
                .filter(index -> variances[index] > 0 && Double.isFinite(means[index]))
                .boxed()
                .max(Comparator.comparingDouble(index -> means[index] / Math.sqrt(variances[index])))
                .orElse(0);
        StepMoments all = sum(parts, -1);
        StepForm form = new LinearFit(all).form(shrinkages.get(best));
        // What the final weights can be expected to give on new data: the ratio of mean to scatter that was validated.
        double mean = variances[best] > 0
                ? Math.max(0, means[best] * Math.sqrt(form.variance(all) / variances[best] / all.steps()))
                : 0;
        List<double[]> sample = sample(training, form, stride, all.steps());
        return WINDOW_POINTS.stream()
                .filter(points -> fits(training, points * stride))
                .map(points -> new Proposal(form, shrinkages.get(best), stride, points, all.steps(), mean, sample))
                .filter(proposal -> proposal.windows.length > 0)
                .toList();
    }

    /** The running sums of the form along the middles of some pieces. */
    private List<double[]> sample(Training training, StepForm form, int stride, double steps) {
        List<Trace> traces = training.recording().traces();
        long wanted = Math.max(4L * Collections.max(WINDOW_POINTS), SAMPLED_STEPS / traces.size());
        int skip = (int) Math.max(1, Math.min((double) wanted * traces.size(), steps) / SAMPLED_STEPS);
        List<double[]> sums = new ArrayList<>();
        for (int index = 0; index < traces.size(); index += skip) {
            Trace trace = traces.get(index);
            long points = Math.min(wanted, trace.length() / stride);
            long from = (trace.length() - points * stride) / 2;
            if (points > 1) {
                Chunk frames = trace.slice(from, from + points * stride).load(layout, Integer.MAX_VALUE);
                sums.add(form.running(parity, frames, 0, stride, (int) points - 1));
            }
        }
        return sums;
    }

    /** A critic and the bound that it can be relied on for. */
    private record Trial(LinearCritic critic, double merit) {}

    /** A form over windows of one shape. Their mean comes from the validation, and their scatter from the sample. */
    private final class Proposal {
        private final StepForm form;
        private final LinearFit.Shrinkage shrinkage;
        private final int stride;
        private final int points;
        private final double separate;
        private final double mean;
        private final double variance;
        private final double[] windows;

        Proposal(
                StepForm form,
                LinearFit.Shrinkage shrinkage,
                int stride,
                int points,
                double steps,
                double meanOfStep,
                List<double[]> sample) {
            this.form = form;
            this.shrinkage = shrinkage;
            this.stride = stride;
            this.points = points;
            separate = steps / (points - 1);
            mean = meanOfStep * (points - 1);
            double[] raw = sample.stream()
                    .flatMapToDouble(sums -> IntStream.iterate(
                                    0,
                                    start -> start + points <= sums.length,
                                    start -> start + LinearCritic.hop(points))
                            .mapToDouble(start -> sums[start + points - 1] - sums[start]))
                    .toArray();
            double shift = mean - StatUtils.mean(raw);
            windows = Arrays.stream(raw).map(value -> value + shift).toArray();
            variance = raw.length > 1 ? StatUtils.variance(raw) : 0;
        }

        /** A Gaussian critic scores 2 mean² / variance at best. */
        double promise() {
            return rate(variance > 0 ? separate * Math.min(2 * mean * mean / variance, RICHEST_WINDOW) : 0);
        }

        /** Long windows are few, so they could win by luck: each is docked two errors of its sampled variance. */
        private double rate(double score) {
            double doubt = 2 * Math.sqrt(2.0 * (points - 1) / LinearCritic.hop(points) / windows.length);
            return (score / (1 + Math.copySign(Math.min(doubt, 0.9), score)) - 2 * Math.log(stride))
                    / separate
                    / layout.timeCovered((long) stride * points);
        }

        Trial trial() {
            // Without any promise the critic is kept faint, so that the interval still tells what the data could show.
            double scale = variance > 0 ? Math.max(2 * mean / variance, 1 / Math.sqrt(separate * variance)) : 1;
            Calibration calibration =
                    new Calibration(scale * Math.sqrt(variance + mean * mean), separate / windows.length);
            Arrays.stream(windows).forEach(raw -> calibration.add(scale * raw));
            Calibration.Response response = calibration.best();
            return new Trial(
                    new LinearCritic(parity, form, shrinkage, stride, points, scale, response), rate(response.worth()));
        }
    }
}
