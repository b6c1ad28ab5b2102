package org.timearrow.estimators.hmm.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.numerics.linear.Generators;

/** Models to start a fit from. */
public record Starts(EmissionModel emissionModel, RandomGenerator random) {
    /** The scatter of log rates, which breaks the symmetries in which an optimiser would stay. */
    private static final double SCATTER = 0.4;

    /** Fast, middling and slow escape rates, in the emission model's unit of about one sample. */
    private static final double[] PACES = {0.05, 0.5, 0.005};

    /** Starts that owe nothing to an earlier fit, the first three with ordered emissions. */
    public List<HiddenModel> fresh(int states, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> fresh(states, PACES[k % PACES.length], k < PACES.length))
                .toList();
    }

    /** A start that forgets its state from one sample to the next, with ordered emissions. */
    HiddenModel restless(int states) {
        double[][] rates = new double[states][states];
        for (double[] row : rates) {
            Arrays.fill(row, 1.0 / states);
        }
        return HiddenModel.of(rates, emissionModel.discrete(), emissionModel.guess(states, true, random));
    }

    /** Starts with one state more: the busiest states split in two, and two fresh starts at the model's pace. */
    List<HiddenModel> grown(HiddenModel model, int splits) {
        double[] occupancy = model.occupancy();
        List<HiddenModel> starts = new ArrayList<>(IntStream.range(0, model.states())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -occupancy[state]))
                .limit(splits)
                .map(state -> split(model, state))
                .toList());
        double pace = Math.min(1, 2 / Generators.meanDwell(model.rates()));
        starts.add(fresh(model.states() + 1, pace, true));
        starts.add(fresh(model.states() + 1, pace, false));
        return starts;
    }

    private HiddenModel fresh(int states, double pace, boolean ordered) {
        double[][] rates = new double[states][states];
        for (int i = 0; i < states; i++) {
            for (int j = 0; j < states; j++) {
                rates[i][j] = i == j ? Math.max(0.2, 1 - pace) : scattered(pace / (states - 1));
            }
        }
        return HiddenModel.of(rates, emissionModel.discrete(), emissionModel.guess(states, ordered, random));
    }

    private HiddenModel split(HiddenModel model, int state) {
        int twin = model.states();
        double[][] old = model.rates();
        double[][] rates = new double[twin + 1][twin + 1];
        for (int i = 0; i <= twin; i++) {
            for (int j = 0; j <= twin; j++) {
                int from = i == twin ? state : i;
                int to = j == twin ? state : j;
                double rate = from == to ? Generators.escapeRate(old, from) : old[from][to];
                rates[i][j] = i == j ? old[from][from] : scattered(to == state ? rate / 2 : rate);
            }
        }
        double[][] emissions = Arrays.copyOf(model.emissions(), twin + 1);
        emissions[twin] = model.emission(state);
        double[] nudge = emissionModel.nudge(emissions[twin], random);
        for (int k = 0; k < nudge.length; k++) {
            emissions[state][k] -= nudge[k];
            emissions[twin][k] += nudge[k];
        }
        return HiddenModel.of(rates, model.discrete(), emissions);
    }

    private double scattered(double rate) {
        return rate * Math.exp(SCATTER * random.nextGaussian());
    }
}
