name: Model accuracy, one-cycle crossbar
description: How far is each model from simulation on a uniform crossbar with one-cycle service?
sweep:
  N: [2, 4, 8, 16, 64]
  M: [2, 4, 16, 64]
  p: [0.1, 0.5, 1]
processors:
  count: $N
  think: {type: geometric, p: $p}
memories: $M
run: {precision: {throughput: 0.1%, wait: 2%}}
