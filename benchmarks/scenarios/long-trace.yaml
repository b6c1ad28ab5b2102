name: The finest point of the paper's grid
seed: 1
model: {type: ring, states: 20, forward: [4.1668, 7.4015], backward: [0.7978, 1.2722]}
sampler: {type: strobe, interval-in-dwells: 0.01}
noise: {type: ring, epsilon: 0.05}
length: {samples: 2e9}
estimators:
  - {type: markov, order: 1}
  - {type: strategy1, edges: ring}
  - {type: tur}
  - {type: held-out}
