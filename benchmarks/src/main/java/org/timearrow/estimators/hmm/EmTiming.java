package org.timearrow.estimators.hmm;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.api.data.Trace;
import org.timearrow.benchmarks.Stopwatch;
import org.timearrow.estimators.hmm.data.SampledParts;
import org.timearrow.estimators.hmm.data.Tokens;
import org.timearrow.estimators.hmm.emission.EmissionModel;
import org.timearrow.estimators.hmm.emission.EmissionModels;
import org.timearrow.estimators.hmm.emission.FrameTransition;
import org.timearrow.estimators.hmm.emission.PhotonEmission;
import org.timearrow.estimators.hmm.emission.SignalEmission;
import org.timearrow.estimators.hmm.fit.Likelihood;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.numerics.linear.Matrices;

/**
 * Times plain EM iterations on the data and the model that {@code benchmarks/compare} also gives to a peer. The kernels
 * are not exported, hence this package. The model is the peers': a transition matrix per frame with no exposure, and
 * photons whose arrival times are taken as given.
 */
public final class EmTiming {
    private static final int WARM_UPS = 2;

    private final Recording recording;
    private final double[][] rates;
    private final double[][] emission;

    private EmTiming(String kind, Path folder) throws IOException {
        rates = matrix(folder.resolve("rates"));
        emission = matrix(folder.resolve("emission"));
        double[][] samples = matrix(folder.resolve("samples"));
        double[][] ticks = kind.equals("photons") ? matrix(folder.resolve("ticks")) : new double[0][];
        Layout.Builder layout = switch (kind) {
            case "symbols" ->
                Layout.builder(Kind.STATES).symbols(emission[0].length).interval(1);
            case "photons" -> Layout.builder(Kind.PHOTONS).symbols(emission[0].length);
            case "signal" ->
                Layout.builder(Kind.SIGNAL)
                        .channels(List.of("signal"))
                        .interval(1)
                        .exposure(0);
            default -> throw new IllegalArgumentException("no kind " + kind);
        };
        List<Trace> traces = new ArrayList<>();
        for (int row = 0; row < samples.length; row++) {
            int[] symbols =
                    Arrays.stream(samples[row]).mapToInt(sample -> (int) sample).toArray();
            Chunk chunk = kind.equals("signal")
                    ? Chunk.ofValues(samples[row])
                    : ticks.length > 0 ? Chunk.ofEvents(symbols, ticks[row]) : Chunk.ofSymbols(symbols);
            traces.add(Trace.of("trace " + row, chunk));
        }
        recording = Recording.of(layout.build(), traces);
    }

    /** Takes the kind of data, the folder of the arrays, and the number of iterations. */
    public static void main(String[] arguments) throws IOException {
        EmTiming timing = new EmTiming(arguments[0], Path.of(arguments[1]));
        int iterations = Integer.parseInt(arguments[2]);
        Stopwatch.onOneThread(() -> {
            for (int round = 0; round < WARM_UPS; round++) {
                Likelihood likelihood = likelihood(timing.recording);
                iterate(likelihood, timing.start(likelihood.emissionModel()), iterations);
            }
            timing.measure(iterations);
        });
    }

    /** All that is done once for a fit: bins or a gap grid, tokens and phrases. */
    public static Likelihood likelihood(Recording recording) {
        Layout layout = recording.layout();
        FrameTransition clock =
                layout.kind().hasFrames() ? FrameTransition.perFrame(layout) : FrameTransition.of(layout);
        EmissionModel emissionModel = EmissionModels.of(recording, clock, false).orElseThrow();
        return Likelihood.of(
                emissionModel,
                SampledParts.of(recording, Tokens.LONGEST_PIECE, recording.samples(), emissionModel::encode));
    }

    private void measure(int iterations) {
        ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long allocated = thread.getCurrentThreadAllocatedBytes();
        double begun = Stopwatch.now();
        Likelihood likelihood = likelihood(recording);
        Stopwatch.print("set-up", Stopwatch.now() - begun);
        HiddenModel start = start(likelihood.emissionModel());
        Stopwatch.print("log-likelihood", likelihood.score(start).logLikelihood);
        Stopwatch.print("allocated", (double) (thread.getCurrentThreadAllocatedBytes() - allocated));

        begun = Stopwatch.now();
        HiddenModel fitted = iterate(likelihood, start, iterations);
        Stopwatch.print("iterations", Stopwatch.now() - begun);
        print(likelihood.emissionModel(), fitted);
    }

    private static HiddenModel iterate(Likelihood likelihood, HiddenModel start, int iterations) {
        HiddenModel model = start;
        for (int iteration = 0; iteration < iterations; iteration++) {
            model = likelihood.emStep(model);
        }
        return model;
    }

    private HiddenModel start(EmissionModel emissionModel) {
        double[][] parameters = new double[emission.length][];
        for (int state = 0; state < parameters.length; state++) {
            double[] row = emission[state];
            if (emissionModel instanceof SignalEmission signal) {
                parameters[state] = signal.emission(row[0], row[1]);
            } else {
                // Photons have a last, idle parameter for the brightness.
                int width = emissionModel instanceof PhotonEmission ? row.length + 1 : row.length;
                parameters[state] =
                        Arrays.copyOf(Arrays.stream(row).map(Math::log).toArray(), width);
            }
        }
        return HiddenModel.of(Matrices.scale(rates, emissionModel.timeUnit()), emissionModel.discrete(), parameters);
    }

    private void print(EmissionModel emissionModel, HiddenModel model) {
        double[][] rows = model.emissions();
        for (int state = 0; state < rows.length; state++) {
            double[] row = rows[state];
            if (emissionModel instanceof SignalEmission signal) {
                double unitWidth = signal.emission(0, 1)[1];
                rows[state] = new double[] {signal.level(row), Math.exp(row[1] - unitWidth)};
            } else {
                rows[state] = HiddenModel.softmax(row, 0, emission[state].length);
            }
        }
        Stopwatch.print("rates", flat(Matrices.scale(model.rates(), 1 / emissionModel.timeUnit())));
        Stopwatch.print("emission", flat(rows));
    }

    private static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    /** Big-endian doubles: the numbers of rows and of columns, then the rows. */
    private static double[][] matrix(Path file) throws IOException {
        DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
        double[][] rows = new double[(int) numbers.get()][(int) numbers.get()];
        for (double[] row : rows) {
            numbers.get(row);
        }
        return rows;
    }
}
