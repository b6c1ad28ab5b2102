import org.jspecify.annotations.NullMarked;

/** Built-in models, samplers and noise channels. */
@NullMarked
module org.timearrow.models {
    requires static org.jspecify;
    requires org.timearrow.api;
    requires org.timearrow.numerics;

    provides org.timearrow.api.Model with
            org.timearrow.models.process.RingModel,
            org.timearrow.models.process.NetworkModel,
            org.timearrow.models.process.RandomNetworkModel,
            org.timearrow.models.process.WalkModel,
            org.timearrow.models.process.DriftDiffusionModel,
            org.timearrow.models.process.LangevinModel,
            org.timearrow.models.process.LinearModel,
            org.timearrow.models.process.BeadChainModel,
            org.timearrow.models.process.MovingTrapModel;
    provides org.timearrow.api.Sampler with
            org.timearrow.models.sampler.StrobeSampler,
            org.timearrow.models.sampler.CameraSampler,
            org.timearrow.models.sampler.DwellSampler,
            org.timearrow.models.sampler.PhotonSampler;
    provides org.timearrow.api.NoiseChannel with
            org.timearrow.models.noise.NoNoise,
            org.timearrow.models.noise.RingNoise,
            org.timearrow.models.noise.UniformNoise,
            org.timearrow.models.noise.MatrixNoise,
            org.timearrow.models.noise.GaussianNoise;
}
