# The same molecule and camera at equilibrium: it steps as often, but either way alike.
name: Motor without ATP
seed: 2
model:   {type: ring, states: 3, forward: 0.5, backward: 0.5, levels: [0.25, 0.5, 0.8]}
sampler: {type: camera, interval: 0.1}
noise:   {type: gaussian, sigma: 0.05}
length:  {duration: 60, traces: 40}
