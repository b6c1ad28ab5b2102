package org.timearrow.estimators.smooth.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;
import org.timearrow.api.estimate.Features;
import org.timearrow.numerics.linear.Matrices;

/** The currents between all pairs of signals in each unit, in families that are small enough for the sign test. */
public final class LinearFeatures {
    /** Up to this many signals, every pair is a feature of its own. */
    private static final int FEW_SIGNALS = 5;

    private static final int STRONGEST_PATTERNS = 2;

    private LinearFeatures() {}

    public static List<Features> of(Layout layout, List<List<Chunk>> units) {
        Optional<Chunk> first = units.stream()
                .flatMap(List::stream)
                .filter(piece -> piece.capacity() > 1)
                .findFirst();
        if (first.isEmpty()) {
            return List.of();
        }
        Parity parity = new Parity(layout, first.get());
        StepMoments all = new StepMoments(parity);
        List<StepMoments> each = new ArrayList<>();
        for (List<Chunk> unit : units) {
            StepMoments own = new StepMoments(parity);
            unit.forEach(piece -> own.add(piece, 1));
            each.add(own);
            all.include(own);
        }
        double[] centre = all.evenMean();
        Whitening even = Whitening.of(all.evenSquares(centre), all.steps());
        Whitening odd = Whitening.of(all.oddSquares(), all.steps());
        List<double[][]> currents = each.stream()
                .map(own -> Matrices.scale(own.currents(centre), own.steps()))
                .toList();
        double[][] whitened = currents.stream()
                .map(own -> Arrays.stream(Whitening.sandwich(odd.inverse(), own, even.inverse()))
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .toArray(double[][]::new);
        List<Features> families = new ArrayList<>();
        if (parity.size() <= FEW_SIGNALS) {
            families.add(new Features("circulation", 1, whitened));
        } else {
            families.addAll(condensed(whitened));
        }
        if (parity.hasOdd()) {
            families.add(new Features(
                    "mean velocity",
                    0.5,
                    each.stream().map(own -> oddSums(own, layout)).toArray(double[][]::new)));
        } else {
            double[][] p = odd.precision();
            double[][] q = even.precision();
            families.add(new Features(
                    "neighbours",
                    0.5,
                    currents.stream()
                            .map(own -> neighbours(Whitening.sandwich(p, own, q)))
                            .toArray(double[][]::new)));
        }
        return families;
    }

    /** The square root of the units' Gram matrix keeps every length and angle with one feature for each unit. */
    private static List<Features> condensed(double[][] rows) {
        SingularValueDecomposition gram = Whitening.decomposed(Matrices.multiply(rows, Matrices.transpose(rows)));
        double[] roots = Arrays.stream(gram.getSingularValues()).map(Math::sqrt).toArray();
        double[][] scores = Arrays.stream(gram.getU().getData())
                .map(row -> MathArrays.ebeMultiply(row, roots))
                .toArray(double[][]::new);
        return List.of(
                new Features(
                        "circulation", 1, Matrices.multiply(scores, gram.getUT().getData())),
                new Features(
                        "strongest circulation",
                        0.5,
                        Arrays.stream(scores)
                                .map(row -> Arrays.copyOf(row, STRONGEST_PATTERNS))
                                .toArray(double[][]::new)));
    }

    private static double[] oddSums(StepMoments unit, Layout layout) {
        double[] mean = unit.oddMean();
        return IntStream.range(0, mean.length)
                .filter(layout::isOdd)
                .mapToDouble(channel -> mean[channel] * unit.steps())
                .toArray();
    }

    /** The curl of the force between adjacent columns, which in a chain or a filament is all of it. */
    private static double[] neighbours(double[][] weights) {
        return IntStream.range(1, weights.length)
                .mapToDouble(i -> weights[i][i - 1] - weights[i - 1][i])
                .toArray();
    }
}
