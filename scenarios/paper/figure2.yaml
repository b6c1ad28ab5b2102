# Figure 2. The paper reads frames at the short interval and distinct states at the long one; this runs both at each.
name: "Figure 2: higher orders on the network of 8 states"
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
  - {type: markov, label: frames-1, order: 1}
  - {type: markov, label: frames-2, order: 2}
  - {type: markov, label: frames-3, order: 3}
  - {type: markov, label: distinct-1, order: 1, distinct: true}
  - {type: markov, label: distinct-2, order: 2, distinct: true}
  - {type: markov, label: distinct-3, order: 3, distinct: true}
  - {type: strategy1, label: corrected}
sweep:
  noise.epsilon: [0, 0.01, 0.05, 0.1]
  sampler.interval-in-dwells: [0.1, 1]
