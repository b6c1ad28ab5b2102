# A three-state motor that turns one way twice as often as the other, seen through a detector that mislabels states.
name: Three-state motor behind a noisy detector
seed: 1
model:   {type: ring, states: 3, forward: 2, backward: 1}
sampler: {type: strobe, interval: 0.05}
noise:   {type: ring, epsilon: 0.05}
length:  {duration: 1000, traces: 50}
estimators:
  - {type: markov, order: 1}
  - {type: held-out}
sweep:
  noise.epsilon: [0, 0.02, 0.1]
