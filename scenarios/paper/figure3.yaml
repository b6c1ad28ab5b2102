# Figure 3: higher orders recover part of what noise hides, and level off below the true value.
name: "Figure 3: walk on three states"
seed: 1
model: {type: walk, states: 3, p: 0.6}
sampler: {type: strobe}
noise: {type: ring}
length: exact
estimators:
  - {type: markov}
  - {type: strategy1, label: corrected, length: {samples: 1e5}}
sweep:
  estimators.markov.order: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
  noise.epsilon: [0.01, 0.05, 0.1]
