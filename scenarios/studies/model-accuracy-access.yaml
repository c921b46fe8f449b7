name: Model accuracy, hot spots
description: How far is each model from simulation when one module draws more than its share?
sweep:
  N: [4, 16, 64]
  M: [4, 16, 64]
  hot: [0.02, 0.1, 0.5]
  T: [0, 4]
  S: [1, 4]
processors:
  count: $N
  think: {type: geometric, mean: $T}
  access: {type: hot-spot, fraction: $hot, module: 0}
memories: {count: $M, service: $S}
run: {precision: 0.2%}
