name: traces.csv
data:
  path: ../traces.csv
estimators:
  - type: markov
    label: markov
  - type: held-out
    label: held-out
seed: 1
