package org.timearrow.estimators.hmm.emission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;
import org.timearrow.estimators.hmm.kernel.Score;

/**
 * The distribution of a frame's signal given the states at both ends of its exposure, under one model.
 * Equal ends give that state's peak, and different ends a value between their levels. In continuous time the paths with
 * two jumps, the detours, are taken out of those and given peaks of their own: otherwise a fit reads them as an extra,
 * short-lived state.
 */
final class FramePeaks {
    /**
     * Two jumps give a triangular distribution: uniform across the triangle of the three levels at a distance t from one
     * corner, with density 2t. Gauss quadrature in t keeps its first three moments.
     */
    private static final double[] DISTANCES = {(6 - Math.sqrt(6)) / 10, (6 + Math.sqrt(6)) / 10};

    private static final double[] SHARES = {(9 - Math.sqrt(6)) / 18, (9 + Math.sqrt(6)) / 18};

    /** One of the peaks of the path from, via, to, with its probability. */
    private record Detour(int from, int via, int to, int peak, double probability) {}

    private final HiddenModel model;
    private final double[][] rates;
    private final double[] edges;
    private final double exposure;
    private final int states;
    private final List<Peak> peaks = new ArrayList<>();
    private final List<Detour> detours = new ArrayList<>();

    /** The peak for each pair of ends, row after row. */
    private final int[] direct;

    /** For each bin and pair of ends: the probability of the bin, and what the detours add to the joint one. */
    private final double[][] weights;

    private final double[][] corrections;

    /** For each bin and pair of ends: the expected frames, and the gradient with respect to their probability. */
    record Tally(double[][] counts, double[][] sensitivities) {}

    FramePeaks(HiddenModel model, double[] edges, FrameTransition clock, int bins) {
        this.model = model;
        this.edges = edges;
        rates = model.rates();
        exposure = clock.exposure();
        states = model.states();
        direct = new int[states * states];
        weights = new double[bins][direct.length];
        corrections = new double[bins][direct.length];
        Arrays.setAll(direct, ends -> ends % states);
        for (int state = 0; state < states; state++) {
            peaks.add(Peak.ofState(edges, model.parameters(), model.emissionAt(state)));
        }
        if (exposure > 0) {
            addJumps();
        }
        if (exposure > 0 && !clock.discrete()) {
            addDetours();
        }
        tabulate();
    }

    boolean isOf(HiddenModel other, int bins) {
        return bins == weights.length && Arrays.equals(other.parameters(), model.parameters());
    }

    private void tabulate() {
        for (int ends = 0; ends < direct.length; ends++) {
            double[] own = peaks.get(direct[ends]).probabilities();
            for (int bin = 0; bin < weights.length; bin++) {
                weights[bin][ends] = own[bin];
            }
        }
        for (Detour detour : detours) {
            int ends = detour.from() * states + detour.to();
            double[] own = peaks.get(detour.peak()).probabilities();
            for (int bin = 0; bin < weights.length; bin++) {
                corrections[bin][ends] += detour.probability() * (own[bin] - weights[bin][ends]);
            }
        }
    }

    /** Writes the matrix of each bin, from the transition matrix across the exposure. Rewinding fills the tally. */
    Tally write(ReverseModeTape tape, int exposed) {
        Tally tally = new Tally(new double[weights.length][direct.length], new double[weights.length][direct.length]);
        int first = tape.nodes();
        for (int bin = 0; bin < weights.length; bin++) {
            tape.weighted(exposed, weights[bin], tally.counts()[bin]);
        }
        for (int bin = 0; !detours.isEmpty() && bin < weights.length; bin++) {
            tape.plus(first + bin, corrections[bin], tally.sensitivities()[bin]);
        }
        return tally;
    }

    /** Once the tape is rewound: adds to both gradients, and returns the information about each parameter. */
    double[] score(Tally tally, Score score, double[][] rateGradient) {
        double[][] counts = tally.counts();
        double[][] histograms = new double[peaks.size()][edges.length + 1];
        for (int bin = 0; bin < counts.length; bin++) {
            for (int ends = 0; ends < direct.length; ends++) {
                histograms[direct[ends]][bin] += counts[bin][ends];
            }
        }
        detours.forEach(detour -> score(detour, tally.sensitivities(), histograms, rateGradient));
        double[] information = new double[model.parameters().length];
        for (int peak = 0; peak < histograms.length; peak++) {
            peaks.get(peak).score(histograms[peak], score, information);
        }
        return information;
    }

    private void score(Detour detour, double[][] sensitivities, double[][] histograms, double[][] rateGradient) {
        int ends = detour.from() * states + detour.to();
        double[] own = peaks.get(detour.peak()).probabilities();
        double[] replaced = peaks.get(direct[ends]).probabilities();
        double excess = 0;
        double[] gains = histograms[detour.peak()];
        double[] losses = histograms[direct[ends]];
        for (int bin = 0; bin < sensitivities.length; bin++) {
            double weight = sensitivities[bin][ends] * detour.probability();
            gains[bin] += weight * own[bin];
            losses[bin] -= weight * replaced[bin];
            excess += weight * (own[bin] - replaced[bin]);
        }
        rateGradient[detour.from()][detour.via()] += excess / rates[detour.from()][detour.via()];
        rateGradient[detour.via()][detour.to()] += excess / rates[detour.via()][detour.to()];
        for (int state : new int[] {detour.from(), detour.via(), detour.to()}) {
            rateGradient[state][state] += excess * exposure / 3;
        }
    }

    private void addJumps() {
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < i; j++) {
                direct[i * states + j] = peaks.size();
                direct[j * states + i] = peaks.size();
                addPeak(new int[] {i, j}, new double[] {1, 0}, new double[] {0, 1});
            }
        }
    }

    private void addDetours() {
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < states; j++) {
                if (i != j) {
                    addTriangle(i, i, j, new int[] {i, j, i});
                }
                for (int k = j + 1; i < j && k < states; k++) {
                    addTriangle(
                            i, j, k, new int[][] {{i, j, k}, {k, j, i}, {i, k, j}, {j, k, i}, {j, i, k}, {k, i, j}});
                }
            }
        }
    }

    /** The paths that visit the same states in any order share their peaks, so reversal changes none. */
    private void addTriangle(int corner, int one, int other, int[]... paths) {
        for (int k = 0; k < DISTANCES.length; k++) {
            double t = DISTANCES[k];
            for (int[] path : paths) {
                detours.add(new Detour(path[0], path[1], path[2], peaks.size(), SHARES[k] * probability(path)));
            }
            addPeak(new int[] {corner, one, other}, new double[] {1 - t, t, 0}, new double[] {1 - t, 0, t});
        }
    }

    /** With the mean escape rate in the exponent, which errs low, so what is left for the direct peak is positive. */
    private double probability(int[] path) {
        double diagonal = rates[path[0]][path[0]] + rates[path[1]][path[1]] + rates[path[2]][path[2]];
        return rates[path[0]][path[1]]
                * rates[path[1]][path[2]]
                * exposure
                * exposure
                / 2
                * Math.exp(diagonal * exposure / 3);
    }

    private void addPeak(int[] involved, double[] one, double[] other) {
        int[] at = Arrays.stream(involved).map(model::emissionAt).toArray();
        peaks.add(Peak.between(edges, model.parameters(), at, one, other));
    }
}
