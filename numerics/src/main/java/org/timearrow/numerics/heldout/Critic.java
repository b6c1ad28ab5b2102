package org.timearrow.numerics.heldout;

import java.util.function.ToDoubleFunction;
import org.timearrow.api.data.Chunk;
import org.timearrow.api.data.Layout;

/**
 * A function f of a window of samples that changes sign when the window is played backwards. The nearer it comes to
 * ln P(window) / P(reverse), the tighter the bound; a poor one cannot break it. It serves one thread at a time.
 *
 * @since 0.2
 */
public interface Critic {
    /** The windows that it wants. Those on which f is about 1 give the best lower limit. */
    Window window();

    /** The value f of each of the windows, which lie in this piece. */
    double[] of(Chunk piece, Windows windows);

    /**
     * The critic g(window) − g(reverse), which changes sign whatever g is.
     *
     * @param logLikelihood g, given a chunk that the window fills
     */
    static Critic of(Layout layout, int samples, ToDoubleFunction<Chunk> logLikelihood) {
        Window shape = new Window(Math.max(2, samples), Math.max(1, samples / 4), true);
        return new Critic() {
            @Override
            public Window window() {
                return shape;
            }

            @Override
            public double[] of(Chunk piece, Windows windows) {
                Chunk window = Chunk.of(layout, windows.length());
                double[] values = new double[windows.count()];
                for (int index = 0; index < values.length; index++) {
                    piece.copyTo(windows.start(index), window, 0, windows.length());
                    values[index] =
                            logLikelihood.applyAsDouble(window) - logLikelihood.applyAsDouble(window.reversed(layout));
                }
                return values;
            }
        };
    }
}
