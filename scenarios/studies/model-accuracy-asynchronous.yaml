name: Model accuracy, asynchronous crossbar
description: How far is each model from simulation without a clock?
timing: asynchronous
sweep:
  N: [2, 8, 32]
  M: [2, 8, 32]
  T: [0.1, 4]
  cv: [0.01, 0.5, 2, 4]
processors:
  count: $N
  think: {type: exponential, mean: $T}
memories:
  count: $M
  service: {type: gamma, mean: 1, cv: $cv}
run: {precision: 0.5%}
