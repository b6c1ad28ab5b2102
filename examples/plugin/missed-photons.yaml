# How much of a motor's entropy production the waiting times show as the detector misses more photons.
name: Missed photons
seed: 1
model:   {type: ring, states: 3, forward: 2, backward: 1}
sampler: {type: photons, rate: 100}
noise:   {type: missed-detections, efficiency: 1}
length:  {duration: 500, traces: 20}
estimators: [waiting-times]
sweep:
  noise.efficiency: [1, 0.3, 0.1, 0.03]
