package org.timearrow.estimators.hmm.emission;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.timearrow.api.Value;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.estimate.Estimate;
import org.timearrow.estimators.hmm.data.Bins;
import org.timearrow.estimators.hmm.kernel.HiddenModel;
import org.timearrow.estimators.hmm.kernel.ReverseModeTape;

/** A symbol in each frame, drawn from the state's row of an error matrix. */
public record SymbolEmission(SymbolWeights errors, FrameTransition clock, Function<Chunk, char[]> encoder)
        implements EmissionModel {
    static SymbolEmission of(SymbolWeights errors, FrameTransition clock) {
        return new SymbolEmission(errors, clock.instantaneous(), piece -> {
            int[] symbols = piece.symbols();
            char[] tokens = new char[symbols.length];
            for (int t = 0; t < tokens.length; t++) {
                tokens[t] = (char) symbols[t];
            }
            return tokens;
        });
    }

    /** For a signal that takes only a few values, each of which is then a symbol. */
    static SymbolEmission of(Bins bins, FrameTransition clock) {
        return new SymbolEmission(new SymbolWeights(bins.counts(), bins.means()), clock.instantaneous(), bins::encode);
    }

    @Override
    public int vocabulary() {
        return errors.symbols();
    }

    @Override
    public char[] encode(Chunk piece) {
        return encoder.apply(piece);
    }

    @Override
    public Steps steps(HiddenModel model, ReverseModeTape tape, int tokens) {
        int rates = tape.input(model.rates());
        double[][] counts = new double[errors.symbols()][model.states() * model.states()];
        double[][] weights = errors.weights(model, state -> 1);
        int frame = clock.exposed(tape, rates);
        for (int token = 0; token < tokens; token++) {
            tape.weighted(frame, weights[token], counts[token]);
        }
        return new Steps(model.occupancy(), (startGradient, score) -> {
            errors.score(model, counts, score);
            return new Gradients(tape.gradient(rates), startGradient);
        });
    }

    @Override
    public double timeUnit() {
        return clock.timeUnit();
    }

    @Override
    public boolean discrete() {
        return clock.discrete();
    }

    @Override
    public int freeParameters() {
        return naturalStates() - 1;
    }

    @Override
    public int naturalStates() {
        return errors.seen().length;
    }

    @Override
    public double[][] guess(int states, boolean ordered, RandomGenerator random) {
        return errors.guess(states, errors.symbols(), ordered, random);
    }

    @Override
    public double[] nudge(double[] emission, RandomGenerator random) {
        return errors.nudge(emission, random);
    }

    @Override
    public double level(double[] emission) {
        return errors.level(emission);
    }

    @Override
    public void describe(HiddenModel model, Estimate.Builder estimate) {
        estimate.detail("error_matrix", Value.of(errors.errorMatrix(model)));
    }
}
