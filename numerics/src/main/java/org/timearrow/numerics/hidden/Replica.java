package org.timearrow.numerics.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.numerics.random.Categorical;

/** Traces as a fitted model would produce them, for comparison with the measured ones. */
public final class Replica {
    private final FittedModel model;
    private final Layout layout;
    private final RandomGenerator random;
    private final Categorical first;
    private final List<Categorical> targets = new ArrayList<>();
    private final List<Categorical> symbols;
    private long jumpsLeft;
    private int state;

    /** The time until the next jump. */
    private double wait;

    /** It makes at most so many jumps in all, since a poor fit can have absurd rates. */
    public Replica(FittedModel model, long seed, long jumps) {
        this.model = model;
        layout = model.layout();
        random = new SplittableRandom(seed);
        jumpsLeft = jumps;
        first = new Categorical(model.occupancy());
        for (double[] row : model.rates()) {
            targets.add(new Categorical(
                    Arrays.stream(row).map(rate -> Math.max(0, rate)).toArray()));
        }
        symbols = Arrays.stream(model.errors()).map(Categorical::new).toList();
    }

    /** A trace as long as this one, unless the jumps run out. Photons keep their times if the model has no brightness. */
    public Optional<Chunk> like(Chunk measured) {
        Chunk made = Chunk.of(layout, measured.capacity());
        enter(first.draw(random));
        for (int at = 0; at < made.capacity() && jumpsLeft > 0; at++) {
            if (layout.kind() == Kind.DWELLS) {
                dwell(made, at);
            } else if (layout.kind() == Kind.PHOTONS) {
                photon(measured, made, at);
            } else {
                frame(made, at);
            }
        }
        return jumpsLeft > 0 ? Optional.of(made) : Optional.empty();
    }

    private void dwell(Chunk made, int at) {
        made.symbols()[at] = (int) Math.round(model.levels()[state]);
        while (Math.round(model.levels()[state]) == made.symbols()[at] && jumpsLeft > 0) {
            made.times()[at] += wait;
            jump();
        }
    }

    private void photon(Chunk measured, Chunk made, int at) {
        if (at > 0) {
            double gap =
                    model.brightness().length > 0 ? untilPhoton() : measured.times()[at] - measured.times()[at - 1];
            pass(model.brightness().length > 0 ? 0 : gap);
            made.times()[at] = made.times()[at - 1] + gap;
        }
        made.symbols()[at] = symbols.get(state).draw(random);
    }

    private double untilPhoton() {
        double gap = 0;
        while (true) {
            double dark = random.nextExponential() / model.brightness()[state];
            if (dark < wait || jumpsLeft <= 0) {
                wait -= dark;
                return gap + dark;
            }
            gap += wait;
            jump();
        }
    }

    private void frame(Chunk made, int at) {
        double exposure = model.isContinuous() ? layout.exposure() : 0;
        pass(layout.interval() - exposure);
        if (model.isContinuous()) {
            double mean = exposure > 0 ? pass(exposure) / exposure : model.levels()[state];
            made.values(0)[at] = mean + model.widths()[state] * random.nextGaussian();
        } else if (layout.kind().hasSymbols()) {
            made.symbols()[at] = symbols.get(state).draw(random);
        } else {
            made.values(0)[at] = model.values()[symbols.get(state).draw(random)];
        }
    }

    /** Lets time pass, and returns the integral of the level over it. */
    private double pass(double time) {
        double integral = 0;
        double left = time;
        while (wait <= left && jumpsLeft > 0) {
            integral += wait * model.levels()[state];
            left -= wait;
            jump();
        }
        wait -= left;
        return integral + left * model.levels()[state];
    }

    private void jump() {
        jumpsLeft--;
        enter(targets.get(state).draw(random));
    }

    private void enter(int next) {
        state = next;
        double escape = -model.rates()[state][state];
        wait = layout.discreteTime() && layout.kind().hasFrames()
                ? model.tick()
                        * (1
                                + Math.floor(random.nextExponential()
                                        / -StrictMath.log1p(-Math.min(1, escape * model.tick()))))
                : random.nextExponential() / escape;
    }
}
