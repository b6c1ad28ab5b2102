package org.timearrow.runner.power;

import java.util.Optional;
import java.util.OptionalDouble;
import org.timearrow.api.Parameter;
import org.timearrow.api.Sampler;
import org.timearrow.api.data.Layout;
import org.timearrow.api.data.Recording;
import org.timearrow.runner.plan.Choice;
import org.timearrow.runner.scenario.Node;

/**
 * One cell of a scenario as an experiment that can be repeated with other numbers of traces and frame times. A trace
 * lasts as long whatever its frames, and the light on the sample stays the same.
 *
 * @param root the cell's scenario, with only the estimators that the sign test hears
 * @param recording as that scenario simulates it
 * @param truth the model's entropy production rate
 */
record BaseDesign(Node.Table root, Choice<Sampler> sampler, Recording recording, OptionalDouble truth) {
    private static final String INTERVAL = "interval";
    private static final String EXPOSURE = "exposure";
    private static final String SIGMA = "sigma";
    private static final Parameter<Double> NUMBER = Parameter.number("number", "");

    Layout layout() {
        return recording.layout();
    }

    long samplesInPiece() {
        return recording.traces().get(0).length();
    }

    /** Whether the sampler has a frame time to set. */
    boolean hasInterval() {
        return layout().kind().hasFrames()
                && sampler.provider().parameters().stream()
                        .anyMatch(parameter -> parameter.name().equals(INTERVAL));
    }

    /** The scenario of one point of the grid; the place is blamed if its length or its frames are impossible. */
    Node.Table at(long pieces, double interval, String place) {
        double stretch = interval / layout().interval();
        Node.Table changed = root.with(
                "length",
                Node.Table.empty(place)
                        .with("samples", Node.of(Math.max(1, Math.rint((double) samplesInPiece() / stretch)), place))
                        .with("traces", Node.of((double) pieces, place)));
        if (stretch == 1) {
            return changed;
        }
        Node.Table frames = sampler.keys().without("interval-in-dwells").with(INTERVAL, Node.of(interval, place));
        if (frames.find(EXPOSURE).isPresent()) {
            frames = frames.with(EXPOSURE, Node.of(interval * (layout().exposure() / layout().interval()), place));
        }
        Node.Table timed = changed.with("sampler", frames);
        return shotNoise()
                .map(noise -> timed.with(
                        "noise",
                        noise.with(SIGMA, Node.of(noise.require(SIGMA, "").as(NUMBER) / Math.sqrt(stretch), place))))
                .orElse(timed);
    }

    /** Gaussian noise on frames that collect light is taken for shot noise. */
    private Optional<Node.Table> shotNoise() {
        return root.find("noise").orElse(root) instanceof Node.Table noise
                        && layout().exposure() > 0
                        && noise.find("type")
                                .filter(type -> type.word("type").equalsIgnoreCase("gaussian"))
                                .isPresent()
                ? Optional.of(noise)
                : Optional.empty();
    }

    /** How the experiment is taken to change with the frame time. */
    String scaling() {
        return "At another frame time a trace lasts as long, and "
                + (shotNoise().isPresent()
                        ? "the exposure keeps its share of the frame. The noise is taken to be shot noise at the same illumination, so it goes as 1/sqrt(dt); read noise would make short frames worse."
                        : "the noise of each frame stays the same.");
    }
}
