name: Model accuracy, fork and join
description: How far are the models of forks from simulation?
sweep:
  N: [1, 2, 4, 16, 64]
  M: [4, 16, 64]
  K: [2, 4, 16]
  p: [0.25, 1]
processors:
  count: $N
  think: {type: geometric, p: $p}
  fork: $K
memories: $M
run: {precision: 0.2%}
