name: Model accuracy, regular and bursty think times
description: How far is each model from simulation when the think time is not geometric?
sweep:
  N: [4, 16, 64]
  M: [4, 16]
  T: [1, 4]
  cv: [0, 1, 4]
  S: [1, 4]
processors:
  count: $N
  think: {type: moments, mean: $T, cv: $cv}
memories: {count: $M, service: $S}
run: {precision: 0.2%}
