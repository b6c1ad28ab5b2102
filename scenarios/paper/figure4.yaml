# Figure 4. The unicyclic bound 2(u - w)^2 / (u + w) is the detail hidden_bound of tur.
# hmm-bound is not in the paper: it sees simulated photons, and neither the model nor the error matrix.
name: "Figure 4: motor seen through three photon colours"
seed: 1
model: {type: ring, states: 3, forward: 2, backward: 1}
sampler: {type: photons}
noise: {type: ring}
length: exact
estimators:
  - {type: markov, order: 1}
  - {type: tur}
  - {type: hmm-bound, states: 3, length: {samples: 1e7}}
sweep:
  sampler.rate: [1, 3, 10, 30, 100, 300, 1000]
  noise.epsilon: [0, 0.01, 0.05, 0.1, 0.2]
