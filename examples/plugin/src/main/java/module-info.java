/** A timearrow plug-in. It exports nothing: timearrow finds the providers listed here. */
module org.example.waiting {
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides org.timearrow.api.Estimator with
            org.example.waiting.WaitingTimes;
    provides org.timearrow.api.Model with
            org.example.waiting.Enzyme;
    provides org.timearrow.api.NoiseChannel with
            org.example.waiting.MissedDetections;
}
