# Every installed estimator, plug-ins included, on the same driven and equilibrium recordings.
name: Leaderboard
seed: 1
estimators: all
replicates: 10
length: {samples: 2000, traces: 25}
cases:
  - name: ring, clean
    model: &motor {type: ring, states: 3, forward: 3, backward: 1}
    sampler: &strobe {type: strobe, interval: 0.05}
  - name: ring, mislabelled
    model: *motor
    sampler: *strobe
    noise: &errors {type: ring, epsilon: 0.1}
  - name: network, mislabelled
    model: {type: random-network, states: 4, seed: 1}
    sampler: {type: strobe, interval-in-dwells: 0.2}
    noise: {type: uniform, epsilon: 0.03}
  - name: ring, filmed
    model: *motor
    sampler: &camera {type: camera, interval: 0.05}
    noise: &readout {type: gaussian, sigma: 0.2}
  - name: ring, photons
    model: *motor
    sampler: &photons {type: photons, rate: 50}
    noise: *errors
  - name: stirred trap
    model: {type: langevin, rotation: 1}
    sampler: *camera
    noise: &localisation {type: gaussian, sigma: 0.05}
  - name: chain of five beads
    model: {type: bead-chain, beads: 5, hot: 10}
    sampler: *strobe
  - name: jumping trap
    model: {type: moving-trap, switching: 0.2, amplitude: 2}
    sampler: *strobe
  - name: ring, on and off
    model: {type: ring, states: 5, forward: 5, backward: 0.2}
    sampler: *strobe
    noise: {type: matrix, rows: [[1, 0], [1, 0], [1, 0], [1, 0], [0, 1]]}
  - name: equilibrium, mislabelled
    model: &resting {type: network, rates: [[0, 2, 3], [1, 0, 1.5], [2, 2, 0]]}
    sampler: *strobe
    noise: *errors
  - name: equilibrium, filmed
    model: *resting
    sampler: *camera
    noise: *readout
  - name: equilibrium, two colours
    model: *resting
    sampler: *photons
    noise: {type: matrix, rows: [[0.85, 0.15], [0.5, 0.5], [0.15, 0.85]]}
  - name: equilibrium, trap
    model: {type: langevin, rotation: 0}
    sampler: *camera
    noise: *localisation
  - name: equilibrium, chain
    model: {type: bead-chain, beads: 5, hot: 1}
    sampler: *strobe
  - name: equilibrium, resting trap
    model: {type: moving-trap}
    sampler: *strobe
