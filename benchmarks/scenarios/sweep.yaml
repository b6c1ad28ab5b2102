name: A sweep of equal cells
seed: 1
model: {type: ring, states: 20, forward: [4.1668, 7.4015], backward: [0.7978, 1.2722]}
sampler: {type: strobe, interval-in-dwells: 0.1}
noise: {type: ring, epsilon: 0.05}
length: {transitions: 2e7}
estimators:
  - {type: markov, order: 1}
  - {type: strategy1, edges: ring}
sweep:
  noise.epsilon: [0.01, 0.02, 0.05, 0.1]
replicates: 48
