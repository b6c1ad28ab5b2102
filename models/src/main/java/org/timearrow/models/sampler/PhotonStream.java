package org.timearrow.models.sampler;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Kind;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.TraceReader;
import org.timearrow.api.process.HiddenMarkovLaw;
import org.timearrow.api.process.JumpDynamics;
import org.timearrow.api.process.Law;
import org.timearrow.api.process.Sampling;
import org.timearrow.numerics.linear.Matrices;

/** Poisson arrivals at a rate that follows the state. */
record PhotonStream(JumpDynamics dynamics, List<Double> rates) implements Sampling {
    @Override
    public Layout layout() {
        return Layout.builder(Kind.PHOTONS)
                .symbols(rates.size())
                .discreteTime(dynamics.discreteTime())
                .build();
    }

    @Override
    public double meanInterval() {
        return 1 / Matrices.dot(dynamics.occupancy(), brightness());
    }

    @Override
    public Optional<Law> law() {
        return dynamics.chain()
                .filter(chain -> !chain.discreteTime())
                .map(chain -> HiddenMarkovLaw.photons(layout(), chain, rates));
    }

    private double[] brightness() {
        return rates.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public TraceReader open(RandomGenerator path, RandomGenerator instrument) {
        double[] brightness = brightness();
        DwellCursor cursor = atPhoton(path, instrument);
        return new TraceReader() {
            private double time;

            @Override
            public int read(Chunk chunk) {
                int[] symbols = chunk.symbols();
                double[] times = chunk.times();
                for (int i = 0; i < symbols.length; i++) {
                    symbols[i] = cursor.state();
                    times[i] = time;
                    // The next photon comes when the integral of the rate reaches a unit exponential.
                    double dose = instrument.nextExponential();
                    while (dose >= brightness[cursor.state()] * cursor.remaining()) {
                        dose -= brightness[cursor.state()] * cursor.remaining();
                        time += cursor.remaining();
                        cursor.jump();
                    }
                    double wait = dose / brightness[cursor.state()];
                    time += wait;
                    cursor.advance(wait);
                }
                return symbols.length;
            }
        };
    }

    /** A path seen from a typical photon: a state is the more likely the brighter it is. */
    private DwellCursor atPhoton(RandomGenerator path, RandomGenerator instrument) {
        double brightest = Collections.max(rates);
        while (true) {
            DwellCursor cursor = new DwellCursor(dynamics.start(path));
            if (dynamics.discreteTime()) {
                cursor.advance(instrument.nextDouble());
            }
            if (instrument.nextDouble() * brightest < rates.get(cursor.state())) {
                return cursor;
            }
        }
    }
}
