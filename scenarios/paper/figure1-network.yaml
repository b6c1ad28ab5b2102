# Figure 1D-F. The four cells at 0.01 dwells hold 2e9 samples each and take most of the time.
name: "Figure 1: network of 8 states"
seed: 1
model:
  type: network
  rates:                           # one draw from the paper's log-normal distribution
    - [0, 2.6035, 0.9582, 0.8883, 0.9213, 3.2787, 0.3937, 1.9025]
    - [0.2627, 0, 4.2208, 0.7868, 4.2951, 0.4419, 0.8549, 12.6556]
    - [0.2564, 2.1543, 0, 0.8562, 0.5954, 0.2208, 0.3218, 2.1942]
    - [0.7035, 0.9484, 0.7397, 0, 4.7175, 0.2625, 1.0745, 0.8921]
    - [0.099, 2.3627, 1.4367, 0.1626, 0, 1.0002, 0.3164, 1.0561]
    - [0.8279, 4.5063, 1.2945, 4.7231, 0.422, 0, 0.3011, 0.475]
    - [0.384, 0.5202, 0.1941, 0.4226, 0.085, 2.3918, 0, 2.9872]
    - [2.4439, 1.8411, 1.4336, 0.1063, 0.2908, 2.6887, 1.0329, 0]
sampler: {type: strobe}
noise: {type: ring}
length: {transitions: 2e7}
estimators:
  - {type: markov, label: uncorrected, order: 1}
  - {type: strategy1, label: inverse, method: inverse, lag: 1}   # the paper's correction
  - {type: strategy1, label: corrected}
sweep:
  sampler.interval-in-dwells: [0.01, 0.1, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3]
  noise.epsilon: [0, 0.01, 0.05, 0.1]
