# Figure 1A-C. The four cells at 0.01 dwells hold 2e9 samples each and take most of the time.
name: "Figure 1: ring of 20 states"
seed: 1
model: {type: ring, states: 20, forward: [4.1668, 7.4015], backward: [0.7978, 1.2722]}
sampler: {type: strobe}
noise: {type: ring}
length: {transitions: 2e7}
estimators:
  - {type: markov, label: uncorrected, order: 1}
  - {type: strategy1, label: inverse, method: inverse, lag: 1, edges: ring}   # the paper's correction
  - {type: strategy1, label: corrected, edges: ring}
sweep:
  sampler.interval-in-dwells: [0.01, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3]
  noise.epsilon: [0, 0.01, 0.05, 0.1]
