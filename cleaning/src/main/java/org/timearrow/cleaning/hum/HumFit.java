package org.timearrow.cleaning.hum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.timearrow.api.data.Chunk;

/** The hum in one window: its frequency there, and the harmonics by weighted least squares. */
final class HumFit {
    /** How far the mains may stray from its mean, in Hz. */
    private static final double WANDER = 0.25;

    /** Keeps harmonics that sampling has put on top of each other from growing without limit. */
    private static final double RIDGE = 1e-4;

    /** A harmonic that appears with fewer cycles in a window cannot be told from the signal's own slow changes. */
    private static final double FEWEST_CYCLES = 2.5;

    /** In radians per sample. */
    private final double[] rates;

    /** By channel and harmonic, for time counted from the middle of the window. */
    private final double[][] cosines;

    private final double[][] sines;

    /** Fits a window, given by channel as {@link Segments#read} passes it. */
    HumFit(double[][] window, Mains mains, double interval) {
        int length = window[0].length;
        double frequency = frequency(window, mains, interval);
        rates = mains.harmonics().stream()
                .filter(harmonic -> SegmentSpectrum.alias(harmonic * frequency) * length >= FEWEST_CYCLES)
                .limit(length / 8)
                .mapToDouble(harmonic -> 2 * Math.PI * harmonic * frequency)
                .toArray();
        cosines = new double[window.length][rates.length];
        sines = new double[window.length][rates.length];
        for (int channel = 0; channel < window.length && rates.length > 0; channel++) {
            Phases phases = new Phases(rates, -(length - 1) / 2.0);
            for (double value : window[channel]) {
                phases.project(value, cosines[channel], sines[channel]);
            }
        }
        solve(cosines, 1, length);
        solve(sines, -1, length);
    }

    /** In cycles per sample: where the guides together stand highest above their floors. */
    private static double frequency(double[][] window, Mains mains, double interval) {
        double mean = mains.frequency() * interval;
        int highest =
                mains.guides().stream().mapToInt(Mains.Guide::harmonic).max().orElse(1);
        // The same thinning for all, and so mild that it favours no frequency nearby.
        Map<Integer, SegmentSpectrum> spectra = new HashMap<>();
        List<SegmentSpectrum> ofGuides = mains.guides().stream()
                .map(guide -> spectra.computeIfAbsent(
                        guide.channel(), channel -> new SegmentSpectrum(window[channel], 2 * highest * mean)))
                .toList();
        double best = mean;
        double reach = WANDER * interval;
        for (int steps : new int[] {8 * highest + 8, 16, 16}) {
            double centre = best;
            double top = 0;
            for (int step = -steps; step <= steps; step++) {
                double tried = centre + reach * step / steps;
                double height = 0;
                for (int index = 0; index < ofGuides.size(); index++) {
                    Mains.Guide guide = mains.guides().get(index);
                    height += ofGuides.get(index).at(guide.harmonic() * tried) / guide.floor();
                }
                best = height > top ? tried : best;
                top = Math.max(top, height);
            }
            reach /= steps;
        }
        return best;
    }

    /** About the middle of a symmetric taper, cosines (parity 1) and sines (−1) have normal equations of their own. */
    private void solve(double[][] projections, int parity, int length) {
        if (rates.length == 0) {
            return;
        }
        double[][] gram = new double[rates.length][rates.length];
        for (int i = 0; i < rates.length; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = (taper(rates[i] - rates[j], length) + parity * taper(rates[i] + rates[j], length)) / 2;
                gram[j][i] = gram[i][j];
            }
            gram[i][i] += RIDGE * length / 4;
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(gram, false)).getSolver();
        Arrays.setAll(
                projections,
                channel ->
                        solver.solve(new ArrayRealVector(projections[channel])).toArray());
    }

    /** The sum of Hann's weights times cos(rate × time). */
    private static double taper(double rate, int length) {
        double bin = 2 * Math.PI / length;
        return dirichlet(rate, length) / 2 + (dirichlet(rate - bin, length) + dirichlet(rate + bin, length)) / 4;
    }

    private static double dirichlet(double rate, int length) {
        double sine = Math.sin(rate / 2);
        return Math.abs(sine) < 1e-10 ? length * Math.cos(rate * (length - 1) / 2) : Math.sin(length * rate / 2) / sine;
    }

    /**
     * Subtracts the hum from a range of a chunk.
     *
     * @param time that of the first sample, from the middle of the window
     * @param share how much of it to subtract there
     * @param slope by how much the share grows with each sample
     */
    void subtract(Chunk chunk, int from, int to, double time, double share, double slope) {
        for (int channel = 0; channel < cosines.length; channel++) {
            double[] values = chunk.values(channel);
            Phases phases = new Phases(rates, time);
            for (int i = from; i < to; i++) {
                values[i] -= (share + slope * (i - from)) * phases.combine(cosines[channel], sines[channel]);
            }
        }
    }

    /** The cosine and sine of each harmonic, which every use turns on by one sample. */
    private static final class Phases {
        private final double[] cos;
        private final double[] sin;
        private final double[] turnCos;
        private final double[] turnSin;

        Phases(double[] rates, double time) {
            cos = Arrays.stream(rates).map(rate -> Math.cos(rate * time)).toArray();
            sin = Arrays.stream(rates).map(rate -> Math.sin(rate * time)).toArray();
            turnCos = Arrays.stream(rates).map(Math::cos).toArray();
            turnSin = Arrays.stream(rates).map(Math::sin).toArray();
        }

        void project(double value, double[] cosines, double[] sines) {
            for (int k = 0; k < cos.length; k++) {
                cosines[k] += value * cos[k];
                sines[k] += value * sin[k];
                turn(k);
            }
        }

        double combine(double[] cosines, double[] sines) {
            double sum = 0;
            for (int k = 0; k < cos.length; k++) {
                sum += cosines[k] * cos[k] + sines[k] * sin[k];
                turn(k);
            }
            return sum;
        }

        private void turn(int k) {
            double before = cos[k];
            cos[k] = before * turnCos[k] - sin[k] * turnSin[k];
            sin[k] = sin[k] * turnCos[k] + before * turnSin[k];
        }
    }
}
