import org.jspecify.annotations.NullMarked;

/** The built-in cleaners, which remove or name the false arrows of time in measured data. */
@NullMarked
module org.timearrow.cleaning {
    requires static org.jspecify;
    requires commons.math3;
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides org.timearrow.api.Cleaner with
            org.timearrow.cleaning.bleaching.BleachingCleaner,
            org.timearrow.cleaning.bursts.BurstCleaner,
            org.timearrow.cleaning.drift.DriftCleaner,
            org.timearrow.cleaning.hum.HumCleaner,
            org.timearrow.cleaning.instrument.DetectorEchoCleaner,
            org.timearrow.cleaning.instrument.FrameLockCleaner,
            org.timearrow.cleaning.response.ResponseCleaner,
            org.timearrow.cleaning.instrument.HeldFrameCleaner,
            org.timearrow.cleaning.tracks.DraggingCleaner,
            org.timearrow.cleaning.tracks.SharedNoiseCleaner,
            org.timearrow.cleaning.tracks.StageCleaner,
            org.timearrow.cleaning.twins.TwinCleaner;
}
