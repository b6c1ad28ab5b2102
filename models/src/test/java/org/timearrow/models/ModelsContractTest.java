package org.timearrow.models;

import org.junit.jupiter.api.Nested;
import org.timearrow.api.Model;
import org.timearrow.api.NoiseChannel;
import org.timearrow.api.Provider;
import org.timearrow.api.Sampler;
import org.timearrow.models.noise.GaussianNoise;
import org.timearrow.models.noise.MatrixNoise;
import org.timearrow.models.noise.NoNoise;
import org.timearrow.models.noise.RingNoise;
import org.timearrow.models.noise.UniformNoise;
import org.timearrow.models.process.BeadChainModel;
import org.timearrow.models.process.DriftDiffusionModel;
import org.timearrow.models.process.LangevinModel;
import org.timearrow.models.process.LinearModel;
import org.timearrow.models.process.MovingTrapModel;
import org.timearrow.models.process.NetworkModel;
import org.timearrow.models.process.RandomNetworkModel;
import org.timearrow.models.process.RingModel;
import org.timearrow.models.process.WalkModel;
import org.timearrow.models.sampler.CameraSampler;
import org.timearrow.models.sampler.DwellSampler;
import org.timearrow.models.sampler.PhotonSampler;
import org.timearrow.models.sampler.StrobeSampler;
import org.timearrow.testkit.ArchitectureContract;
import org.timearrow.testkit.ModelContract;
import org.timearrow.testkit.NoiseChannelContract;
import org.timearrow.testkit.SamplerContract;
import org.timearrow.testkit.Subject;

class ModelsContractTest {
    @Nested
    class Ring extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(
                    new RingModel(),
                    s -> s.with("states", 4)
                            .with("forward", new double[] {2, 3})
                            .with("backward", 1));
        }
    }

    @Nested
    class RingAtEquilibrium extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(
                    new RingModel(), s -> s.with("states", 3).with("forward", 1).with("backward", 1));
        }
    }

    @Nested
    class Network extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(
                    new NetworkModel(), s -> s.with("rates", new double[][] {{0, 3, 1}, {1, 0, 20}, {2, 0.5, 0}}));
        }
    }

    @Nested
    class BeadChain extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(new BeadChainModel(), s -> s.with("beads", 4).with("hot", 10));
        }
    }

    @Nested
    class Linear extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(
                    new LinearModel(),
                    s -> s.with("drift", new double[][] {{-1, 2}, {-0.5, -3}}).with("diffusivity", new double[][] {
                        {2, 0.5}, {0.5, 1}
                    }));
        }
    }

    @Nested
    class JumpingTrap extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(new MovingTrapModel(), s -> s.with("switching", 0.5));
        }
    }

    @Nested
    class RandomNetwork extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(
                    new RandomNetworkModel(),
                    s -> s.with("states", 5)
                            .with("log-mean", 0)
                            .with("log-sd", 1)
                            .with("seed", 1));
        }
    }

    @Nested
    class Walk extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(new WalkModel(), s -> s.with("states", 3).with("p", 0.6));
        }
    }

    @Nested
    class DriftDiffusion extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(
                    new DriftDiffusionModel(), s -> s.with("velocity", 2).with("diffusivity", 0.5));
        }
    }

    @Nested
    class Langevin extends ModelContract {
        @Override
        protected Subject<Model> subject() {
            return Subject.of(new LangevinModel(), s -> s.with("rotation", 2));
        }
    }

    @Nested
    class Strobe extends SamplerContract {
        @Override
        protected Subject<Sampler> subject() {
            return Subject.of(new StrobeSampler(), s -> s.with("interval", 0.1));
        }
    }

    @Nested
    class Camera extends SamplerContract {
        @Override
        protected Subject<Sampler> subject() {
            return Subject.of(new CameraSampler(), s -> s.with("interval", 0.1).with("exposure", 0.06));
        }
    }

    @Nested
    class Dwells extends SamplerContract {
        @Override
        protected Subject<Sampler> subject() {
            return Subject.of(new DwellSampler(), s -> s.with("symbols", new double[] {0, 0, 1}));
        }
    }

    @Nested
    class Photons extends SamplerContract {
        @Override
        protected Subject<Sampler> subject() {
            return Subject.of(new PhotonSampler(), s -> s.with("rate", new double[] {2, 10, 30}));
        }
    }

    @Nested
    class None extends NoiseChannelContract {
        @Override
        protected Subject<NoiseChannel> subject() {
            return Subject.of(new NoNoise());
        }
    }

    @Nested
    class Neighbours extends NoiseChannelContract {
        @Override
        protected Subject<NoiseChannel> subject() {
            return Subject.of(new RingNoise(), s -> s.with("epsilon", 0.1));
        }
    }

    @Nested
    class Uniform extends NoiseChannelContract {
        @Override
        protected Subject<NoiseChannel> subject() {
            return Subject.of(new UniformNoise(), s -> s.with("epsilon", 0.05));
        }
    }

    @Nested
    class Rectangular extends NoiseChannelContract {
        @Override
        protected Subject<NoiseChannel> subject() {
            return Subject.of(new MatrixNoise(), s -> s.with("rows", new double[][] {{0.9, 0.1}, {0.5, 0.5}, {0, 1}}));
        }
    }

    @Nested
    class Gaussian extends NoiseChannelContract {
        @Override
        protected Subject<NoiseChannel> subject() {
            return Subject.of(new GaussianNoise(), s -> s.with("sigma", 0.2));
        }
    }

    @Nested
    class Architecture extends ArchitectureContract {
        @Override
        protected Class<? extends Provider> provider() {
            return RingModel.class;
        }
    }
}
