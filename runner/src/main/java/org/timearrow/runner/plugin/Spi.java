package org.timearrow.runner.plugin;

import java.util.List;
import org.timearrow.api.Cleaner;
import org.timearrow.api.Estimator;
import org.timearrow.api.Model;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Provider;
import org.timearrow.api.Sampler;
import org.timearrow.api.TraceFormat;

/** One of the plug-in interfaces, with the word by which users know it. */
public record Spi<P extends Provider>(Class<P> type, String name) {
    public static final Spi<Model> MODEL = new Spi<>(Model.class, "model");
    public static final Spi<Sampler> SAMPLER = new Spi<>(Sampler.class, "sampler");
    public static final Spi<NoiseChannel> NOISE = new Spi<>(NoiseChannel.class, "noise");
    public static final Spi<Estimator> ESTIMATOR = new Spi<>(Estimator.class, "estimator");
    public static final Spi<TraceFormat> FORMAT = new Spi<>(TraceFormat.class, "format");
    public static final Spi<Cleaner> CLEANER = new Spi<>(Cleaner.class, "cleaner");

    public static final List<Spi<?>> ALL = List.of(MODEL, SAMPLER, NOISE, ESTIMATOR, FORMAT, CLEANER);
}
