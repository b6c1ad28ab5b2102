package org.timearrow.correction.strategyone.fit;

import java.util.List;
import java.util.Optional;
import org.timearrow.correction.strategyone.model.Link;
import org.timearrow.correction.strategyone.model.PairModel;

/** A way from pair counts to a generator. */
public interface Method {
    /**
     * A generator per sample.
     *
     * @param generator irreducible, with no rate off the edges
     * @param leftOut the generator without each block in turn; empty if that cannot be had
     * @param doubts reasons not to trust it
     * @param unrestricted what the inversion gave before it was restricted to the edges
     */
    record Recovery(
            List<Link> links,
            double[][] generator,
            List<double[][]> leftOut,
            List<String> doubts,
            Optional<double[][]> unrestricted) {}

    /**
     * Recovers a generator on the given edges, or else on inferred ones.
     *
     * @throws Refusal if there is none
     */
    Recovery recover(PairModel model, Optional<List<Link>> links);

    /** The generator on the same edges under a slightly different model, if there is one. */
    Optional<double[][]> repeat(PairModel model, Recovery first);
}
