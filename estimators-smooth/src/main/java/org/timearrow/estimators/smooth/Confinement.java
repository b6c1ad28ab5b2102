package org.timearrow.estimators.smooth;

import java.util.List;
import java.util.stream.IntStream;
import org.timearrow.api.data.Kind;

/**
 * Decides whether the critic may depend on where the particle is. Free tracks that share an origin spread out from
 * it, and a critic that saw this would report an arrow of time for plain diffusion.
 */
final class Confinement {
    /** Free tracks from one origin have a variance of half their final mean square displacement. */
    private static final double SHARE_OF_FREE_SPREAD = 0.25;

    private static final double SPREADING_Z = 2.5;

    private Confinement() {}

    /** Whether the place itself, and not only its steps, looks stationary in traces of the given length. */
    static boolean holds(Kind kind, List<Stretch> training, double traceLength) {
        List<Stretch> paths =
                kind == Kind.ANGLE ? training.stream().map(Stretch::onCircle).toList() : training;
        boolean mayBeFree = Stretch.mayRoam(kind);
        return IntStream.range(0, paths.get(0).dimensions())
                .noneMatch(axis -> spreads(paths, axis) || (mayBeFree && roams(paths, axis, traceLength)));
    }

    private static boolean roams(List<Stretch> paths, int axis, double traceLength) {
        double squares = 0;
        double frames = 0;
        for (Stretch path : paths) {
            int lag = Math.max(1, path.length() / 4);
            squares += Scale.squaredSteps(path.axis(axis), lag);
            frames += (double) lag * (path.length() - lag);
        }
        Scale scale = Scale.of(paths, axis);
        return scale.moves() && scale.spread() * scale.spread() > SHARE_OF_FREE_SPREAD * squares / frames * traceLength;
    }

    private static boolean spreads(List<Stretch> paths, int axis) {
        double origin =
                paths.stream().mapToDouble(path -> path.axis(axis)[0]).average().orElse(0);
        double sum = 0;
        double squares = 0;
        for (Stretch path : paths) {
            double[] values = path.axis(axis);
            double growth = Math.abs(values[values.length - 1] - origin) - Math.abs(values[0] - origin);
            sum += growth;
            squares += growth * growth;
        }
        return sum > SPREADING_Z * Math.sqrt(squares);
    }
}
