package org.timearrow.models.process;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.timearrow.api.process.DiffusionDynamics;
import org.timearrow.api.process.DiffusionPath;

/** The bead of {@link MovingTrapModel}, simulated exactly from one jump of the trap to the next. */
record TrappedBead(double stiffness, double diffusivity, double speed, double switching, double amplitude)
        implements DiffusionDynamics {
    /** In jumps for each relaxation time, all of which are simulated. */
    static final int FASTEST_SWITCHING = 1000;

    /** The relaxation times for which a path runs before it is seen. */
    private static final double RUN_IN = 20;

    /** σ = v² / D for the dragging, and (k a² / D) 2r / (1 + 2r / k) for the jumps. */
    @Override
    public OptionalDouble entropyProduction() {
        double jumping = stiffness * amplitude * amplitude * 2 * switching / (1 + 2 * switching / stiffness);
        return OptionalDouble.of((speed * speed + jumping) / diffusivity);
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public boolean hasForce() {
        return true;
    }

    @Override
    public DiffusionPath start(RandomGenerator random) {
        Bead bead = new Bead(random);
        bead.advance(RUN_IN / stiffness, new double[1]);
        return bead;
    }

    private final class Bead implements DiffusionPath {
        private final RandomGenerator random;
        private final double lag = speed / stiffness;
        private final double spread = Math.sqrt(diffusivity / stiffness);
        private double trap;
        private double side;
        private double untilJump;

        /** The bead less the trap, plus its mean lag: between jumps, a centred Ornstein–Uhlenbeck process. */
        private double offset;

        /** Integrals over the latest move. */
        private double trapSum;

        private double offsetSum;
        private double force;

        Bead(RandomGenerator random) {
            this.random = random;
            side = random.nextBoolean() ? 1 : -1;
            trap = switching > 0 ? side * amplitude : 0;
            untilJump = switching > 0 ? random.nextExponential() / switching : Double.POSITIVE_INFINITY;
        }

        @Override
        public void advance(double duration, double[] position) {
            move(duration);
            show(trap, offset, position);
        }

        @Override
        public void average(double duration, double[] position) {
            move(duration);
            show(trapSum / duration, offsetSum / duration, position);
        }

        @Override
        public double force() {
            return force;
        }

        private void show(double centre, double away, double[] position) {
            position[0] = centre + away - lag;
            force = (lag - away) / (spread * spread);
        }

        private void move(double duration) {
            trapSum = 0;
            offsetSum = 0;
            double left = duration;
            while (untilJump < left) {
                left -= untilJump;
                relax(untilJump);
                side = -side;
                trap += 2 * side * amplitude;
                offset -= 2 * side * amplitude;
                untilJump = random.nextExponential() / switching;
            }
            relax(left);
            untilJump -= left;
        }

        /** Draws the end, and then the integral given both ends. */
        private void relax(double time) {
            double decay = stiffness * time;
            double end =
                    offset * Math.exp(-decay) + spread * Math.sqrt(-Math.expm1(-2 * decay)) * random.nextGaussian();
            double half = Math.tanh(decay / 2);
            double scatter = spread * Math.sqrt(Math.max(0, 2 * decay - 4 * half));
            offsetSum += ((offset + end) * half + scatter * random.nextGaussian()) / stiffness;
            trapSum += (trap + speed * time / 2) * time;
            offset = end;
            trap += speed * time;
        }
    }
}
