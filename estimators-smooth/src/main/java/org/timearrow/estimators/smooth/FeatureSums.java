package org.timearrow.estimators.smooth;

import java.util.Arrays;
import java.util.List;

/** Running sums of features along a stretch, from which any window is one subtraction. A buffer for one thread. */
final class FeatureSums {
    private final List<Feature> features;
    private final Places places;
    private final List<Scale> scales;
    private final int[] spans;
    private final boolean usesPlaces;
    private double[][] z = {};
    private double[][] u = {};
    private double[][] placeValues = {};
    private double[][] sums = {};
    private double[] current = {};

    FeatureSums(List<Feature> features, Places places, List<Scale> scales) {
        this.features = features;
        this.places = places;
        this.scales = scales;
        spans = features.stream().mapToInt(feature -> feature.current().span()).toArray();
        usesPlaces = features.stream().anyMatch(feature -> feature.place() > 0);
    }

    /** A buffer for some of the features, by rising index. */
    FeatureSums select(int[] chosen) {
        return new FeatureSums(Arrays.stream(chosen).mapToObj(features::get).toList(), places, scales);
    }

    int axes() {
        return scales.size();
    }

    /** Replaces the stretch. */
    void load(Stretch points) {
        int length = points.length();
        reserve(length);
        for (int axis = 0; axis < scales.size(); axis++) {
            standardise(points.axis(axis), scales.get(axis), z[axis], u[axis]);
        }
        if (usesPlaces) {
            places.evaluate(points, z, placeValues);
        }
        for (int index = 0; index < spans.length && spans[index] < length; index++) {
            Feature feature = features.get(index);
            int count = length - spans[index];
            if (index == 0 || !feature.current().equals(features.get(index - 1).current())) {
                feature.current().evaluate(z, u, count, current);
            }
            accumulate(feature.place(), spans[index], count, sums[index]);
        }
    }

    /** Writes the first {@code out.length} features of the window of so many points that begins at {@code start}. */
    void window(int start, int points, double[] out) {
        for (int index = 0; index < out.length; index++) {
            out[index] = sums[index][start + points - spans[index]] - sums[index][start];
        }
    }

    private void reserve(int length) {
        if (length > current.length) {
            int size = length + length / 2;
            z = new double[scales.size()][size];
            u = new double[scales.size()][size];
            placeValues = new double[usesPlaces ? places.count() : 0][size];
            sums = new double[spans.length][size];
            current = new double[size];
        }
    }

    private static void standardise(double[] values, Scale scale, double[] z, double[] u) {
        double perSpread = scale.moves() ? 1 / scale.spread() : 0;
        double perStep = scale.moves() ? 1 / scale.step() : 0;
        for (int t = 0; t < values.length; t++) {
            z[t] = (values[t] - scale.centre()) * perSpread;
        }
        for (int t = 1; t < values.length; t++) {
            u[t - 1] = (values[t] - values[t - 1]) * perStep;
        }
    }

    /** The place counts at both ends of the current alike, which keeps the product antisymmetric. */
    private void accumulate(int place, int span, int count, double[] running) {
        double sum = 0;
        if (place == 0) {
            for (int t = 0; t < count; t++) {
                sum += current[t];
                running[t + 1] = sum;
            }
            return;
        }
        double[] weight = placeValues[place];
        for (int t = 0; t < count; t++) {
            sum += current[t] * (weight[t] + weight[t + span]);
            running[t + 1] = sum;
        }
    }
}
