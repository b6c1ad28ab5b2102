package org.timearrow.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.DiffusionPath;
import org.timearrow.api.process.LinearDiffusion;
import org.timearrow.numerics.linear.GaussianStep;
import org.timearrow.numerics.linear.Matrices;
import org.timearrow.numerics.random.Seeds;

/** Checks a diffusion on a few steps of many independent paths. */
record DiffusionChecks(DiffusionDynamics dynamics) implements PathChecks {
    private static final int PATHS = 4000;
    private static final int STEPS = 20;

    @Override
    public double[] draw(int capacity) {
        return Stream.of(walk(0, false), walk(0, true))
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public void checkStart() {
        List<double[][]> paths = walks(false);
        // A free particle has no steady position, only steady steps.
        boolean trapped =
                dynamics.equation().filter(DiffusionChecks::hasRestoringForce).isPresent();
        for (int axis = 0; axis < dynamics.dimensions(); axis++) {
            int a = axis;
            for (int power : List.of(1, 2)) {
                Mean.of(
                                paths,
                                x -> Math.pow(x[0][a] - (trapped ? 0 : x[1][a]), power)
                                        - Math.pow(x[STEPS - 2][a] - (trapped ? 0 : x[STEPS - 1][a]), power))
                        .assertNear(0, "moment " + power + " of coordinate " + a + " at the start against later");
            }
        }
    }

    @Override
    public void checkLaw() {
        List<double[][]> strobed = walks(false);
        List<double[][]> filmed = walks(true);
        dynamics.equation().ifPresent(equation -> {
            GaussianStep exact = GaussianStep.of(equation, step());
            for (int axis = 0; axis < dynamics.dimensions(); axis++) {
                checkStep(strobed, exact, axis, axis, 1, "advance");
                checkStep(filmed, exact, axis, dynamics.dimensions() + axis, step(), "average");
            }
        });
    }

    /** Compares the second step with one row of the exact law of (position, integral of the position). */
    private void checkStep(List<double[][]> paths, GaussianStep exact, int axis, int row, double scale, String method) {
        int size = dynamics.dimensions();
        double[] mean = exact.mean()[row];
        List<Double> residuals = paths.stream()
                .map(x -> scale * x[1][axis] - Matrices.dot(Arrays.copyOf(mean, size), x[0]) - mean[2 * size])
                .toList();
        Mean.of(residuals, r -> r).assertNear(0, method + ": the drift of coordinate " + axis);
        Mean.of(residuals, r -> r * r).assertNear(exact.covariance()[row][row], method + ": the variance of " + axis);
    }

    @Override
    public void checkEntropyProduction(double stated) {
        List<double[][]> paths = walks(false);
        int size = dynamics.dimensions();
        for (int first = 0; first < size; first++) {
            int a = first;
            checkCurrent(paths, x -> x[STEPS - 1][a] - x[0][a], stated, "the motion along coordinate " + a);
            for (int second = 0; second < first; second++) {
                int b = second;
                checkCurrent(paths, x -> area(x, a, b), stated, "the rotation of coordinates " + b + " and " + a);
            }
        }
    }

    /** The uncertainty relation, |mean| ≤ √(σ t Var / 2), for a quantity that changes sign under reversal. */
    private void checkCurrent(
            List<double[][]> paths, ToDoubleFunction<double[][]> current, double stated, String what) {
        Mean mean = Mean.of(paths, current);
        double limit = mean.error() * Math.sqrt(PATHS * stated * (STEPS - 1) * step() / 2);
        // The limit is itself estimated, with a relative error of 1 / √(2 paths).
        new Mean(Math.abs(mean.value()), Math.hypot(mean.error(), limit / Math.sqrt(2.0 * PATHS)))
                .assertAtMost(limit, what + ", against what the stated entropy production allows");
    }

    private static double area(double[][] x, int a, int b) {
        return IntStream.range(1, STEPS)
                .mapToDouble(i -> x[i - 1][a] * x[i][b] - x[i - 1][b] * x[i][a])
                .sum();
    }

    private static boolean hasRestoringForce(LinearDiffusion equation) {
        return IntStream.range(0, equation.drift().rows())
                .allMatch(i -> equation.drift().get(i, i) < 0);
    }

    private double step() {
        return dynamics.equation()
                .map(equation -> Matrices.norm(equation.drift().toArray()))
                .filter(rate -> rate > 0)
                .map(rate -> 0.3 / rate)
                .orElse(0.1);
    }

    private List<double[][]> walks(boolean filmed) {
        return IntStream.range(0, PATHS).mapToObj(index -> walk(index, filmed)).toList();
    }

    /** The position after each step; if filmed, the mean position during each step but the first. */
    private double[][] walk(int index, boolean filmed) {
        int size = dynamics.dimensions();
        assertTrue(size >= 1, size + " dimensions");
        DiffusionPath path = dynamics.start(Seeds.stream(1, index));
        double step = step();
        double[][] positions = new double[STEPS][size];
        for (int i = 0; i < STEPS; i++) {
            if (filmed && i > 0) {
                path.average(step, positions[i]);
            } else {
                path.advance(step, positions[i]);
            }
            assertTrue(Arrays.stream(positions[i]).allMatch(Double::isFinite), "a position is not finite");
        }
        return positions;
    }
}
