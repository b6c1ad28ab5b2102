package org.timearrow.models.process;

import java.util.List;
import org.timearrow.api.Matrix;
import org.timearrow.api.Model;
import org.timearrow.api.Parameter;
import org.timearrow.api.Settings;
import org.timearrow.api.process.Dynamics;

/** Beads in a row between two walls, joined by like springs, each in a bath of its own temperature. */
public final class BeadChainModel implements Model {
    private static final Parameter<Integer> BEADS =
            Parameter.integer("beads", "Number of beads").atLeast(2).atMost(LinearModel.MOST_DIMENSIONS);
    private static final Parameter<Double> HOT = Parameter.number(
                    "hot",
                    "Diffusion coefficient of the first bead, which falls evenly to 1 at the last; 1 is equilibrium")
            .above(0)
            .withUnit("length^2/s");
    private static final Parameter<Double> STIFFNESS = Parameter.number(
                    "stiffness", "Spring constant over the friction of a bead")
            .above(0)
            .withUnit("1/s")
            .withDefault(1.0);

    @Override
    public String id() {
        return "bead-chain";
    }

    @Override
    public String description() {
        return "Beads joined by springs, at temperatures that fall along the chain";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BEADS, HOT, STIFFNESS);
    }

    @Override
    public Dynamics create(Settings settings) {
        int beads = settings.get(BEADS);
        double[][] drift = new double[beads][beads];
        double[][] diffusivity = new double[beads][beads];
        for (int bead = 0; bead < beads; bead++) {
            for (int other = Math.max(0, bead - 1); other <= Math.min(beads - 1, bead + 1); other++) {
                drift[bead][other] = (other == bead ? -2 : 1) * settings.get(STIFFNESS);
            }
            diffusivity[bead][bead] = 1 + (settings.get(HOT) - 1) * (beads - 1 - bead) / (beads - 1);
        }
        return LinearModel.trapped(Matrix.of(drift), Matrix.of(diffusivity));
    }
}
