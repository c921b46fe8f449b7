name: Model accuracy, long and variable service
description: How far is each model from simulation as the service time, of mean 4, varies more?
sweep:
  N: [2, 8, 32]
  M: [2, 8, 32]
  T: [0, 4, 32]
  cv: [0, 1, 2, 4, 8]
processors:
  count: $N
  think: {type: geometric, mean: $T}
memories:
  count: $M
  service: {type: moments, mean: 4, cv: $cv}
run: {precision: 0.5%}
