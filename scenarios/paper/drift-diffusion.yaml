# Diffusion under a constant force. markov gives v^2 tau / (sigma^2 + D tau), which nears v^2 / D for slow frames.
name: Drift-diffusion with localisation error
seed: 1
model: {type: drift-diffusion, velocity: 1, diffusivity: 1}
sampler: {type: strobe}
noise: {type: gaussian}
length: {samples: 1e7}
estimators:
  - {type: markov, order: 1}
  - {type: markov, label: exact, order: 1, length: exact}
  - {type: tur}
sweep:
  sampler.interval: [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10]
  noise.sigma: [0, 0.1, 0.3, 1]
