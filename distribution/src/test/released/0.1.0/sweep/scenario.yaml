name: A released sweep
seed: 7
model:
  type: ring
  states: 3
  forward: 3
  backward: 1
sampler:
  type: strobe
  interval: 0.1
noise:
  type: ring
  epsilon: 0
length:
  samples: 2000
estimators:
  - type: markov
    label: markov
  - type: markov
    label: exact
    length: exact
  - type: tur
    label: tur
sweep:
  noise.epsilon: [0, 0.1]
