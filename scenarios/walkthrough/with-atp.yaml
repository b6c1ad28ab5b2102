# A motor that steps through three levels, forward three times as often as backward. It produces 0.55 kB/s.
name: Motor with ATP
seed: 1
model:   {type: ring, states: 3, forward: 0.75, backward: 0.25, levels: [0.25, 0.5, 0.8]}
sampler: {type: camera, interval: 0.1}
noise:   {type: gaussian, sigma: 0.05}
length:  {duration: 60, traces: 40}
