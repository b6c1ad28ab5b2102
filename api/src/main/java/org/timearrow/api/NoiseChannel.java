package org.timearrow.api;

import org.timearrow.api.data.Layout;
import org.timearrow.api.process.Noise;

/** Provides the errors that a measurement adds to clean samples. */
public interface NoiseChannel extends Provider {
    /**
     * Builds the noise for samples of the given layout.
     *
     * @throws InputException if the settings are invalid or this channel cannot act on such samples
     */
    Noise create(Settings settings, Layout clean);
}
