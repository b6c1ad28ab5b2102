package org.timearrow.estimators.smooth.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.timearrow.numerics.linear.Matrices;

/**
 * The weights W = 2 ⟨o oᵀ⟩⁻¹ ⟨o eᵀ⟩ ⟨e eᵀ⟩⁻¹ that linear dynamics call for, and ways to rid them of noise. Each of
 * their d (d − 1) / 2 free numbers costs the bound 2 kB over the length of the training data.
 */
final class LinearFit {
    /** A stronger correlation of o with e would make the weights of its mode explode. */
    private static final double STRONGEST = 0.9;

    /** Two signals act on each other if their entry of ⟨e eᵀ⟩⁻¹ has this many standard errors. */
    private static final double COUPLED = 5;

    /** What a regularisation keeps. */
    enum Kept {
        MODES,
        PAIRS,
        COUPLED_PAIRS
    }

    /** A way to regularise, and how strongly. */
    record Shrinkage(Kept kept, double strength) {
        static final List<Shrinkage> ALL = Stream.of(
                        of(Kept.MODES, 0, 0.125, 0.5, 1),
                        of(Kept.PAIRS, 1.5, 2.25, 3, 4, 6),
                        of(Kept.COUPLED_PAIRS, 0, 1.25))
                .flatMap(each -> each)
                .toList();

        private static Stream<Shrinkage> of(Kept kept, double... strengths) {
            return Arrays.stream(strengths).mapToObj(strength -> new Shrinkage(kept, strength));
        }

        String id() {
            return kept.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final StepMoments moments;
    private final double[] centre;
    private final Whitening even;
    private final Whitening odd;
    private final double[][] currents;

    /** The circulating modes: their correlations, and their directions in o and in e. */
    private final double[] correlations;

    private final double[][] oddModes;
    private final double[][] evenModes;

    /** The basis in which ⟨e eᵀ⟩ is the identity and ⟨o oᵀ⟩ diagonal, its inverse, and that diagonal. */
    private final double[][] basis;

    private final double[][] dual;
    private final double[] rates;

    LinearFit(StepMoments moments) {
        this.moments = moments;
        centre = moments.evenMean();
        even = Whitening.of(moments.evenSquares(centre), moments.steps());
        odd = Whitening.of(moments.oddSquares(), moments.steps());
        currents = moments.currents(centre);
        SingularValueDecomposition modes =
                Whitening.decomposed(Whitening.sandwich(odd.inverse(), currents, even.inverse()));
        correlations = modes.getSingularValues();
        oddModes = Matrices.multiply(
                Matrices.transpose(odd.inverse()), modes.getU().getData());
        evenModes = Matrices.multiply(
                Matrices.transpose(even.inverse()), modes.getV().getData());
        SingularValueDecomposition joint = Whitening.decomposed(Matrices.multiply(even.inverse(), odd.factor()));
        rates = Arrays.stream(joint.getSingularValues())
                .map(root -> root * root)
                .toArray();
        basis = Matrices.multiply(
                Matrices.transpose(even.inverse()), joint.getU().getData());
        dual = Matrices.transpose(Matrices.multiply(even.factor(), joint.getU().getData()));
    }

    /** Those worth trying. With odd signals the weights have no antisymmetric part to thin out. */
    static List<Shrinkage> shrinkages(Parity parity) {
        return Shrinkage.ALL.stream()
                .filter(each -> each.kept() == Kept.MODES || !parity.hasOdd())
                .toList();
    }

    StepForm form(Shrinkage shrinkage) {
        double[][] weights = shrinkage.kept() == Kept.MODES
                ? strongModes(shrinkage.strength())
                : strongPairs(shrinkage.strength(), shrinkage.kept() == Kept.COUPLED_PAIRS);
        return new StepForm(weights, centre, offset(shrinkage.strength()));
    }

    /** For a few large vortices. Noise alone gives squared correlations of up to 4 d / n (Marchenko and Pastur). */
    private double[][] strongModes(double strength) {
        double noise = strength * 4 * centre.length / moments.steps();
        double[] gains = Arrays.stream(correlations)
                .map(rho -> Math.min(rho, STRONGEST))
                .map(rho -> rho * rho > noise ? 2 * (rho - noise / rho) / (1 - rho * rho) : 0)
                .toArray();
        return Matrices.multiply(
                moments.entries((i, mode) -> oddModes[i][mode] * gains[mode]), Matrices.transpose(evenModes));
    }

    /**
     * For forces between a few pairs, as in a chain. The antisymmetric part of W is the curl of the force, of which
     * entries under so many standard errors are dropped. The symmetric part is a gradient: it adds nothing to the mean,
     * and is set to what leaves the least variance.
     */
    private double[][] strongPairs(double errors, boolean onlyCoupled) {
        double[][] p = odd.precision();
        double[][] q = even.precision();
        double[][] half = Whitening.sandwich(p, currents, q);
        double[][] curl = moments.entries((i, j) -> {
            double entry = half[i][j] - half[j][i];
            double variance = (p[i][i] * q[j][j] + p[j][j] * q[i][i] - 2 * p[i][j] * q[i][j]) / moments.steps();
            double noise = errors * errors * variance / (entry * entry);
            // A coupling is far easier to see than its curl, and has about the same error.
            boolean apart = onlyCoupled && q[i][j] * q[i][j] < COUPLED * COUPLED * variance;
            return noise < 1 && !apart ? entry * (1 - noise * noise) : 0;
        });
        double[][] turned = Whitening.sandwich(dual, curl, dual);
        return Whitening.sandwich(
                basis,
                moments.entries((i, j) -> i == j ? 0 : 2 * turned[i][j] * rates[j] / (rates[i] + rates[j])),
                basis);
    }

    /** A velocity may have a mean, which a signal that stays within a range cannot. */
    private double[] offset(double strength) {
        double[] mean = moments.oddMean();
        double[] weights = Matrices.multiply(odd.precision(), mean);
        double square = Matrices.dot(weights, mean);
        double noise = strength * 4 * centre.length / moments.steps();
        return moments.parity().hasOdd() && square > noise
                ? MathArrays.scale(2 * (1 - noise / square), weights)
                : new double[mean.length];
    }
}
