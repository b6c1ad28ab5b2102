name: One large hidden Markov fit
seed: 1
model: {type: ring, states: 3, forward: 4, backward: 1}
sampler: {type: camera, interval-in-dwells: 0.1}
noise: {type: gaussian, sigma: 0.4}
length: {samples: 1e5, traces: 400}
estimators:
  - {type: hmm}
